package dev.plumbline.processor.internal.types;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.tools.StandardLocation;

/** Finds the class file behind an element, on the class path or the module path. */
final class ClassFiles {
  private final ProcessingEnvironment environment;
  private final Map<String, ClassFileTags> cache = new HashMap<>();

  ClassFiles(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** The tags in a type's class file, keyed as {@link ClassFileTags} says; none if it has none. */
  Map<String, Tags> tagsIn(TypeElement type) {
    return contents(type).tags();
  }

  /** The names that a compiled method's class file gives its parameters, if any. */
  List<String> parameterNames(ExecutableElement method) {
    return contents(TagReader.owner(method)).parameterNames(keyOf(method));
  }

  private ClassFileTags contents(TypeElement type) {
    return cache.computeIfAbsent(binaryName(type), name -> read(type, name));
  }

  private ClassFileTags read(TypeElement type, String binaryName) {
    int dot = binaryName.lastIndexOf('.');
    String folder = binaryName.substring(0, Math.max(0, dot));
    String file = binaryName.substring(dot + 1) + ".class";
    ModuleElement module = environment.getElementUtils().getModuleOf(type);
    boolean named = module != null && !module.isUnnamed();
    StandardLocation[] locations =
        named
            ? new StandardLocation[] {StandardLocation.MODULE_PATH, StandardLocation.CLASS_OUTPUT}
            : new StandardLocation[] {StandardLocation.CLASS_PATH};
    for (StandardLocation location : locations) {
      String place =
          module != null && location.isModuleOrientedLocation()
              ? module.getQualifiedName() + "/" + folder
              : folder;
      byte[] bytes;
      try (InputStream in =
          environment.getFiler().getResource(location, place, file).openInputStream()) {
        bytes = in.readAllBytes();
      } catch (IOException | RuntimeException notThere) {
        // The JDK's own types, and those on the source path, have no class file here. Compilers
        // differ in what they throw for that.
        continue;
      }
      return ClassFileTags.read(bytes);
    }
    return new ClassFileTags();
  }

  /** A method's name and descriptor. */
  String keyOf(ExecutableElement method) {
    StringBuilder key = new StringBuilder(method.getSimpleName()).append('(');
    for (VariableElement parameter : method.getParameters()) {
      key.append(descriptor(parameter.asType()));
    }
    return key.append(')').append(descriptor(method.getReturnType())).toString();
  }

  private String descriptor(TypeMirror type) {
    TypeMirror erased = environment.getTypeUtils().erasure(type);
    return switch (erased.getKind()) {
      case ARRAY -> "[" + descriptor(((ArrayType) erased).getComponentType());
      case DECLARED ->
          "L"
              + binaryName((TypeElement) ((DeclaredType) erased).asElement()).replace('.', '/')
              + ";";
      case BOOLEAN -> "Z";
      case LONG -> "J";
      default -> erased.getKind().name().substring(0, 1);
    };
  }

  private String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
