package dev.plumbline.processor.internal.adapter.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.plan.AdapterPlan;
import dev.plumbline.processor.internal.adapter.read.AbstractMethods.Declaration;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.text.ConversionWriter;
import dev.plumbline.processor.internal.text.GeneratedFile;
import dev.plumbline.processor.internal.text.TypeNames;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** The source file of the class that implements an adapter. */
public final class ImplFile {
  private final ProcessingEnvironment environment;
  private final Sources sources;
  private final TypeElement adapter;
  private final ClassId id;
  private final GeneratedFile file;

  /** Throws a {@link Refusal} if no class can implement the adapter. */
  public ImplFile(ProcessingEnvironment environment, Sources sources, TypeElement adapter) {
    this.environment = environment;
    this.sources = sources;
    this.adapter = adapter;
    this.id = ClassId.of(adapter);
    this.file = new GeneratedFile(adapter, "Impl");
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

  /** The fields and member types that the class inherits, which hide types of the same name. */
  private Set<String> inheritedNames() {
    return environment.getElementUtils().getAllMembers(adapter).stream()
        .filter(member -> member.getKind() != ElementKind.METHOD)
        .map(member -> member.getSimpleName().toString())
        .collect(Collectors.toSet());
  }

  /** Writes the class for a plan that has no refusals. */
  public void write(AdapterPlan plan) throws IOException {
    ConversionWriter conversions = new ConversionWriter();
    MethodWriter writer = new MethodWriter(conversions, inheritedNames());
    List<MethodSpec> methods = plan.methods.stream().map(writer::write).toList();
    write(plan.state, conversions.constants(), methods);
  }

  /**
   * Writes methods that only throw, if it can name their types. The build of a refused adapter
   * fails anyway, but with no class every use of it would get a "cannot find symbol" that buries
   * the real error.
   */
  public void writePlaceholder(AdapterPlan plan, TagReader reader) throws IOException {
    List<MethodSpec> methods = new ArrayList<>();
    for (Declaration declaration : plan.declarations) {
      ExecutableElement method = declaration.element();
      boolean visible = reader.result(method, declaration.owner()).isVisibleIn(id.packageName());
      for (int i = 0; i < method.getParameters().size(); i++) {
        visible &= reader.parameter(method, i, declaration.owner()).isVisibleIn(id.packageName());
      }
      if (!visible) {
        return;
      }
      String why = "left over from a failed build of " + adapter.getSimpleName();
      methods.add(
          MethodSpec.overriding(method, (DeclaredType) adapter.asType(), environment.getTypeUtils())
              .addStatement("throw new $T($S)", UnsupportedOperationException.class, why)
              .build());
    }
    write(plan.state, List.of(), methods);
  }

  /** The constructor takes the {@code state} and keeps it in fields. */
  private void write(List<Variable> state, List<FieldSpec> constants, List<MethodSpec> methods)
      throws IOException {
    Set<String> hidden = inheritedNames();
    TypeSpec.Builder type =
        file.builder()
            .addJavadoc("Converts as the tags of {@link $T} say.\n", TypeNames.of(id))
            .addSuperinterface(TypeNames.of(id))
            .alwaysQualify(hidden.toArray(String[]::new))
            .addFields(constants);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc(
                state.isEmpty()
                    ? "An adapter has no state, so threads can share one.\n"
                    : "Wraps an instance, and keeps no state of its own.\n")
            .addModifiers(file.access());
    for (Variable value : state) {
      TypeName name = TypeNames.of(value.type(), hidden);
      type.addField(name, value.name(), Modifier.PRIVATE, Modifier.FINAL);
      constructor.addParameter(name.annotated(tags(value.type())), value.name());
      if (name.isPrimitive()) {
        constructor.addStatement("this.$1L = $1L", value.name());
      } else {
        constructor.addStatement(
            "this.$1L = $2T.requireNonNull($1L, $1S)", value.name(), Objects.class);
      }
    }
    type.addMethod(constructor.build()).addMethods(methods);
    file.write(type.build(), environment, sources, Key.ADAPTER_DECLARATION);
  }

  /** A type's own tags as annotations, for a place that inherits none. */
  private static List<AnnotationSpec> tags(TaggedType type) {
    List<AnnotationSpec> tags = new ArrayList<>();
    for (String name : List.of("Unit", "Frame", "Maps", "Epoch", "Kind")) {
      AnnotationSpec.Builder tag =
          AnnotationSpec.builder(ClassName.get("dev.plumbline.annotations", name));
      List<Facet> facets = Facet.setBy(name);
      if (type.tag(facets.get(0)) != null) {
        facets.forEach(facet -> tag.addMember(facet.element(), "$S", type.tag(facet)));
        tags.add(tag.build());
      }
    }
    return tags;
  }

  private Refusal refusal(String problem, String remedy) {
    return new Refusal(
        Key.ADAPTER_DECLARATION, "the adapter " + id.simpleName() + " " + problem, remedy);
  }
}
