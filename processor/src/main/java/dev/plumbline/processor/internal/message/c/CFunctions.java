package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the inner functions of a header, each after those that it calls. */
final class CFunctions {
  final Format format;
  final CNames names;
  private final Map<String, String> definitions = new LinkedHashMap<>();

  private CFunctions(Format format, CNames names) {
    this.format = format;
    this.names = names;
  }

  static String of(MessageLayout layout, CNames names) {
    CFunctions functions = new CFunctions(layout.format(), names);
    MessageLayout.Steps steps = layout.steps();
    Packer.define(functions, steps.body(), steps.all());
    Unpacker.define(functions, steps.body(), steps.all());
    return String.join("\n", functions.definitions.values()) + "\n";
  }

  /**
   * The function that passes a code on if it is one of an enum's, and otherwise gives the fallback
   * or fails.
   */
  String checker(Shape.Choice choice, String path, @Nullable String fallback) {
    String name = names.of(path, fallback == null ? "checked" : "listed");
    CCode code = new CCode();
    code.line("static inline int64_t %s(plumbline_cursor *c, int64_t code) {", name);
    code.line("switch (code) {");
    for (Shape.Constant constant : choice.constants()) {
      code.line("case %s:", names.constant(path, constant.name()));
    }
    code.line("  return code;");
    code.line("default:");
    if (fallback == null) {
      code.line("  plumbline_check(c, false, PLUMBLINE_CODE);");
      code.line("  return 0;");
    } else {
      code.line("  (void)c;");
      code.line("  return %s;", names.constant(path, fallback));
    }
    code.line("}");
    return define(name, code);
  }

  /** Closes a function's body, and returns its name. */
  String define(String name, CCode code) {
    code.line("}");
    definitions.putIfAbsent(name, code.toString());
    return name;
  }

  void error(String problem) {
    definitions.put(problem, "#error " + CText.string(problem) + "\n");
  }
}
