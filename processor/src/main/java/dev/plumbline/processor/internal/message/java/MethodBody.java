package dev.plumbline.processor.internal.message.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The statements of one generated method, and the names of its locals. */
final class MethodBody {
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final NameAllocator names = new NameAllocator();
  private final Set<String> locals = new HashSet<>();

  private final Set<String> present = new HashSet<>();

  /** A local must not hide a parameter, or the start of a qualified name. */
  MethodBody(String packageName) {
    String root = packageName.replaceAll("\\..*", "");
    for (String taken : List.of("in", "out", "origin", "value", "at", "e", "dev", "java", root)) {
      if (!taken.isEmpty()) {
        names.newName(taken);
      }
    }
  }

  /** A name that no other local has, and that hides no class. */
  String name(String hint) {
    String name = names.newName(Character.toLowerCase(hint.charAt(0)) + hint.substring(1));
    locals.add(name);
    return name;
  }

  /** A local that holds the value, which is the value itself if that is one. */
  CodeBlock local(TypeName type, String hint, CodeBlock value) {
    return locals.contains(value.toString()) ? value : variable(type, hint, value);
  }

  CodeBlock variable(TypeName type, String hint, CodeBlock value) {
    CodeBlock name = CodeBlock.of("$L", name(hint));
    add("$T $L = $L", type, name, value);
    return name;
  }

  /** Notes that a value has been tested, so that {@link #required} need not. */
  CodeBlock present(CodeBlock value) {
    present.add(value.toString());
    return value;
  }

  /** The value, refused if it is null. */
  CodeBlock required(CodeBlock value, String path) {
    return present.contains(value.toString())
        ? value
        : CodeBlock.of("$T.required($L, $S)", CodecNames.ENCODING, value, path);
  }

  /** The same, in a local. */
  CodeBlock requiredLocal(TypeName type, CodeBlock value, String path) {
    if (!locals.contains(value.toString())) {
      return variable(type, CodecNames.leaf(path), required(value, path));
    }
    add("$T.required($L, $S)", CodecNames.ENCODING, value, path);
    return value;
  }

  /** Adds a loop's padding, behind a test if the loop may be empty. */
  void padUnlessEmpty(WireStep.Loop loop, CodeBlock size, Runnable padding) {
    if (loop.count().isFixed()) {
      padding.run();
    } else if (!loop.padding().isEmpty()) {
      open("if ($L > 0)", size);
      padding.run();
      close();
    }
  }

  /** Starts a loop whose faults get the index of their element, and returns that index. */
  CodeBlock openWithIndex() {
    CodeBlock index = variable(TypeName.INT, "i", CodeBlock.of("0"));
    open("try");
    return index;
  }

  void add(String statement, Object... arguments) {
    code.addStatement(statement, arguments);
  }

  void open(String header, Object... arguments) {
    code.beginControlFlow(header, arguments);
  }

  void next(String header, Object... arguments) {
    code.nextControlFlow(header, arguments);
  }

  void close() {
    code.endControlFlow();
  }

  /** Ends a {@code try} around a loop, so that a fault gets the index of its element. */
  void closeWithIndex(CodeBlock index) {
    next("catch ($T e)", RuntimeException.class);
    add("throw $T.inElement(e, $L)", CodecNames.FAULT, index);
    close();
  }

  CodeBlock build() {
    return code.build();
  }
}
