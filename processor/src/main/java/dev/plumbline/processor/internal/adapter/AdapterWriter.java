package dev.plumbline.processor.internal.adapter;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.plumbline.processor.internal.convert.Conversion;
import dev.plumbline.processor.internal.java.ConversionWriter;
import dev.plumbline.processor.internal.java.JavaText;
import dev.plumbline.processor.internal.java.TypeNames;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the class that implements an adapter. */
final class AdapterWriter {
  /** The only variable in a generated method, so that no name of the user's can clash. */
  private static final String SOURCE = "source";

  private final ConversionWriter conversions = new ConversionWriter();

  private AdapterWriter() {}

  /**
   * The text of the source file.
   *
   * @param hiding names that the class inherits, which would hide an import
   */
  static String write(ClassId adapter, String name, Set<String> hiding, List<MethodPlan> plans) {
    AdapterWriter writer = new AdapterWriter();
    Modifier[] access = adapter.isPublic() ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("Converts as the tags of {@link $T} say.\n", TypeNames.of(adapter))
            // Warnings about the user's types belong where the user wrote them.
            .addAnnotation(
                suppress(
                    "auxiliaryclass", "deprecation", "rawtypes", "removal", "serial", "unchecked"))
            .addModifiers(access)
            .addModifiers(Modifier.FINAL)
            .addSuperinterface(TypeNames.of(adapter))
            .alwaysQualify(hiding.toArray(String[]::new))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("An adapter has no state, so threads can share one.\n")
                    .addModifiers(access)
                    .build());
    plans.forEach(plan -> type.addMethod(writer.method(plan)));
    return JavaText.file(
        adapter.packageName(), type.addFields(writer.conversions.constants()).build());
  }

  private MethodSpec method(MethodPlan plan) {
    AdapterMethod method = plan.method();
    return MethodSpec.methodBuilder(method.name())
        .addAnnotation(Override.class)
        .addAnnotation(suppress("plumbline"))
        .addModifiers(Modifier.PUBLIC)
        .returns(TypeNames.of(method.target().type()))
        .addParameter(TypeNames.of(method.source().type()), SOURCE)
        .varargs(method.varargs())
        .addCode(
            plan instanceof MethodPlan.Whole whole
                ? body(whole)
                : body((MethodPlan.ByComponent) plan))
        .build();
  }

  private CodeBlock body(MethodPlan.Whole plan) {
    String field = plan.method().name() + "(" + plan.method().parameterName() + ")";
    String change = change(plan.conversion());
    return CodeBlock.of(
        "$Lreturn $L;\n",
        change.isEmpty() ? "" : "// " + change + "\n",
        conversions.write(plan.conversion(), CodeBlock.of(SOURCE), field));
  }

  private CodeBlock body(MethodPlan.ByComponent plan) {
    TaggedType target = plan.method().target().type();
    CodeBlock.Builder code = CodeBlock.builder().add("return new $T($>$>", TypeNames.of(target));
    String separator = "\n";
    for (MethodPlan.Step step : plan.steps()) {
      String field = target.requireClass().simpleName() + "." + step.to();
      if (!step.from().equals(step.to())) {
        field += " (from " + step.from() + ")";
      }
      String change = change(step.conversion());
      code.add(separator);
      if (!change.isEmpty()) {
        code.add("// $L: $L\n", JavaText.comment(step.to()), change);
      }
      CodeBlock source = CodeBlock.of("$L.$L()", SOURCE, step.from());
      code.add(conversions.write(step.conversion(), source, field));
      separator = ",\n";
    }
    return code.add(");$<$<\n").build();
  }

  /** What the arithmetic does, such as {@code ms GPS to s UNIX}; empty if there is none. */
  private static String change(Conversion conversion) {
    return conversion instanceof Conversion.Scalar scalar && !scalar.formula().isIdentity()
        ? JavaText.comment(tags(scalar.from()) + " to " + tags(scalar.to()))
        : "";
  }

  private static String tags(TaggedType type) {
    return String.join(" ", type.tags().values().values());
  }

  private static AnnotationSpec suppress(String... warnings) {
    CodeBlock list =
        Arrays.stream(warnings).map(w -> CodeBlock.of("$S", w)).collect(CodeBlock.joining(", "));
    return AnnotationSpec.builder(SuppressWarnings.class)
        .addMember("value", warnings.length == 1 ? "$L" : "{$L}", list)
        .build();
  }
}
