package dev.plumbline.processor.internal.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/**
 * The tags in one class file. JDK 17's javac does not show a processor the type annotations of a
 * compiled class, so they are read from its bytes.
 *
 * <p>A tag is found by its place, such as {@link #field}, followed by its path within the type in
 * the notation of {@link TypePath}.
 */
final class ClassFileTags extends ClassVisitor {
  private final Map<String, Tags> tags = new HashMap<>();
  private final Map<String, List<String>> parameterNames = new HashMap<>();

  /** Empty, as for a class with no file. */
  ClassFileTags() {
    super(Opcodes.ASM9);
  }

  static ClassFileTags read(byte[] classFile) {
    // ASM refuses versions newer than itself, though the attributes read here do not change.
    byte[] bytes = classFile.clone();
    bytes[6] = 0;
    bytes[7] = (byte) Opcodes.V17;
    ClassFileTags visitor = new ClassFileTags();
    new ClassReader(bytes).accept(visitor, ClassReader.SKIP_CODE);
    return visitor;
  }

  Map<String, Tags> tags() {
    return tags;
  }

  /** Empty unless the class was compiled with {@code -parameters}. */
  List<String> parameterNames(String method) {
    return parameterNames.getOrDefault(method, List.of());
  }

  static String field(String name) {
    return "field " + name + " ";
  }

  /** The place of a method's result. A {@code method} is a name and a descriptor. */
  static String result(String method) {
    return "result " + method + " ";
  }

  static String parameter(String method, int index) {
    return "parameter " + index + " " + method + " ";
  }

  static String superinterface(int index) {
    return "super " + index + " ";
  }

  @Override
  public @Nullable AnnotationVisitor visitTypeAnnotation(
      int reference, @Nullable TypePath path, String annotation, boolean visible) {
    TypeReference target = new TypeReference(reference);
    return target.getSort() == TypeReference.CLASS_EXTENDS
        ? collect(superinterface(target.getSuperTypeIndex()), path, annotation)
        : null;
  }

  @Override
  public RecordComponentVisitor visitRecordComponent(
      String name, String descriptor, @Nullable String signature) {
    return new RecordComponentVisitor(api) {
      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int reference, @Nullable TypePath path, String annotation, boolean visible) {
        return collect(field(name), path, annotation);
      }
    };
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String descriptor, @Nullable String signature, @Nullable Object v) {
    return new FieldVisitor(api) {
      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int reference, @Nullable TypePath path, String annotation, boolean visible) {
        return collect(field(name), path, annotation);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    String method = name + descriptor;
    return new MethodVisitor(api) {
      @Override
      public void visitParameter(@Nullable String parameter, int flags) {
        if (parameter != null) {
          parameterNames.computeIfAbsent(method, key -> new ArrayList<>()).add(parameter);
        }
      }

      @Override
      public @Nullable AnnotationVisitor visitTypeAnnotation(
          int reference, @Nullable TypePath path, String annotation, boolean visible) {
        TypeReference target = new TypeReference(reference);
        return switch (target.getSort()) {
          case TypeReference.METHOD_RETURN -> collect(result(method), path, annotation);
          case TypeReference.METHOD_FORMAL_PARAMETER ->
              collect(parameter(method, target.getFormalParameterIndex()), path, annotation);
          default -> null;
        };
      }
    };
  }

  private AnnotationVisitor collect(String place, @Nullable TypePath path, String descriptor) {
    String key = path == null ? place : place + path;
    String annotation = Type.getType(descriptor).getClassName();
    return new AnnotationVisitor(api) {
      @Override
      public void visit(String element, Object value) {
        if (value instanceof String text) {
          tags.put(key, tags.getOrDefault(key, Tags.NONE).with(annotation, element, text));
        }
      }
    };
  }
}
