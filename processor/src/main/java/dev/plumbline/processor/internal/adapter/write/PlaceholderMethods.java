package dev.plumbline.processor.internal.adapter.write;

import com.palantir.javapoet.MethodSpec;
import dev.plumbline.processor.internal.adapter.read.AbstractMethods.Declaration;
import dev.plumbline.processor.internal.types.TagReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Types;

/**
 * Methods for the class of a refused adapter. The build fails anyway, but with no class every use
 * of it would get a "cannot find symbol" that buries the real error.
 */
public final class PlaceholderMethods {
  private PlaceholderMethods() {}

  /** A method that throws for each declaration, or nothing if one cannot be written. */
  public static Optional<List<MethodSpec>> methods(
      TypeElement adapter,
      String packageName,
      List<Declaration> declarations,
      TagReader reader,
      Types types) {
    List<MethodSpec> methods = new ArrayList<>();
    for (Declaration declaration : declarations) {
      ExecutableElement method = declaration.element();
      boolean visible = reader.result(method, declaration.owner()).isVisibleIn(packageName);
      for (int i = 0; i < method.getParameters().size(); i++) {
        visible &= reader.parameter(method, i, declaration.owner()).isVisibleIn(packageName);
      }
      if (!visible) {
        return Optional.empty();
      }
      methods.add(
          MethodSpec.overriding(method, (DeclaredType) adapter.asType(), types)
              .addStatement(
                  "throw new $T($S)",
                  UnsupportedOperationException.class,
                  "left over from a failed build of " + adapter.getSimpleName())
              .build());
    }
    return Optional.of(methods);
  }
}
