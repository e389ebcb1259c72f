package dev.plumbline.processor.internal.text;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Sources;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The class generated beside a user's type: {@code Outer.X} gives {@code Outer_X} and a suffix. */
public final class GeneratedFile {
  private final TypeElement origin;
  private final ClassId id;
  private final ClassName name;

  public GeneratedFile(TypeElement origin, String suffix) {
    this.origin = origin;
    this.id = ClassId.of(origin);
    this.name = ClassName.get(id.packageName(), String.join("_", id.simpleNames()) + suffix);
  }

  public ClassName name() {
    return name;
  }

  /** Public if the user's type is. */
  public Modifier[] access() {
    return id.isPublic() ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }

  /** The empty class. Warnings about the user's types belong where the user wrote them. */
  public TypeSpec.Builder builder(String... alsoSuppressed) {
    CodeBlock warnings =
        Stream.concat(
                Stream.of("deprecation", "rawtypes", "removal", "serial", "unchecked"),
                Stream.of(alsoSuppressed))
            .map(warning -> CodeBlock.of("$S", warning))
            .collect(CodeBlock.joining(", "));
    return TypeSpec.classBuilder(name)
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "{$L}", warnings)
                .build())
        .addModifiers(access())
        .addModifiers(Modifier.FINAL);
  }

  /** Writes the class, or throws a refusal with the key if its name is taken. */
  public void write(TypeSpec type, Filer filer, Sources sources, Key taken) throws IOException {
    String qualified = name.canonicalName();
    Refusal clash =
        new Refusal(
            taken,
            id.simpleName() + " generates " + qualified + ", which exists already",
            "rename one of the two, or delete that file if an earlier build generated it");
    if (sources.declares(qualified)) {
      throw clash;
    }
    String text = JavaText.file(id.packageName(), type);
    try (Writer out = filer.createSourceFile(qualified, origin).openWriter()) {
      out.write(text);
    } catch (FilerException e) {
      throw clash;
    }
  }
}
