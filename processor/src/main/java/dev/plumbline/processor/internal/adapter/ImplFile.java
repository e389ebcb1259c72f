package dev.plumbline.processor.internal.adapter;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.java.JavaText;
import dev.plumbline.processor.internal.java.TypeNames;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Sources;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The source file of the class that implements an adapter: its name, and all but its members. */
final class ImplFile {
  private final ProcessingEnvironment environment;
  private final Sources sources;
  private final TypeElement adapter;
  private final ClassId id;
  private final String name;

  /** Throws a {@link Refusal} if no class can implement the adapter. */
  ImplFile(ProcessingEnvironment environment, Sources sources, TypeElement adapter) {
    this.environment = environment;
    this.sources = sources;
    this.adapter = adapter;
    this.id = ClassId.of(adapter);
    this.name = String.join("_", id.simpleNames()) + "Impl";
    if (adapter.getKind() != ElementKind.INTERFACE) {
      throw refusal("is not an interface", "put @Adapter on an interface");
    }
    if (!adapter.getTypeParameters().isEmpty()) {
      throw refusal(
          "has type parameters", "put @Adapter on an interface that extends it with arguments");
    }
    if (id.isPrivate()) {
      throw refusal("is private, or inside a private class", "make it at least package-private");
    }
    if (adapter.getModifiers().contains(Modifier.SEALED)) {
      throw refusal("is sealed", "remove 'sealed', so that it can be implemented");
    }
  }

  String packageName() {
    return id.packageName();
  }

  /** The fields and member types that the class inherits, which hide types of the same name. */
  Set<String> inheritedNames() {
    return environment.getElementUtils().getAllMembers(adapter).stream()
        .filter(member -> member.getKind() != ElementKind.METHOD)
        .map(member -> member.getSimpleName().toString())
        .collect(Collectors.toSet());
  }

  void write(List<FieldSpec> fields, List<MethodSpec> methods) throws IOException {
    String qualified = packageName().isEmpty() ? name : packageName() + "." + name;
    Refusal clash =
        refusal(
            "generates " + qualified + ", which exists already",
            "rename one of the two, or delete that file if an earlier build generated it");
    if (sources.declares(qualified)) {
      throw clash;
    }
    String text =
        JavaText.file(packageName(), type().addFields(fields).addMethods(methods).build());
    try (Writer out = environment.getFiler().createSourceFile(qualified, adapter).openWriter()) {
      out.write(text);
    } catch (FilerException taken) {
      throw clash;
    }
  }

  private TypeSpec.Builder type() {
    Modifier[] access = id.isPublic() ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
    // Warnings about the user's types belong where the user wrote them.
    CodeBlock warnings =
        Stream.of("deprecation", "rawtypes", "removal", "serial", "unchecked")
            .map(warning -> CodeBlock.of("$S", warning))
            .collect(CodeBlock.joining(", "));
    return TypeSpec.classBuilder(name)
        .addJavadoc("Converts as the tags of {@link $T} say.\n", TypeNames.of(id))
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "{$L}", warnings)
                .build())
        .addModifiers(access)
        .addModifiers(Modifier.FINAL)
        .addSuperinterface(TypeNames.of(id))
        .alwaysQualify(inheritedNames().toArray(String[]::new))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("An adapter has no state, so threads can share one.\n")
                .addModifiers(access)
                .build());
  }

  private Refusal refusal(String problem, String remedy) {
    return new Refusal(
        Key.ADAPTER_DECLARATION, "the adapter " + id.simpleName() + " " + problem, remedy);
  }
}
