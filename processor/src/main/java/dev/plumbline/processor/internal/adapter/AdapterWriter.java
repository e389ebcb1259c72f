package dev.plumbline.processor.internal.adapter;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.plumbline.processor.internal.convert.Conversion;
import dev.plumbline.processor.internal.java.ConversionWriter;
import dev.plumbline.processor.internal.java.JavaText;
import dev.plumbline.processor.internal.java.TypeNames;
import dev.plumbline.processor.internal.types.TaggedType;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the methods that carry out an adapter's plans. */
final class AdapterWriter {
  /** The only variable in a generated method, so that no name of the user's can clash. */
  private static final String SOURCE = "source";

  private final ConversionWriter conversions = new ConversionWriter();

  private final Set<String> hidden;

  private AdapterWriter(Set<String> hidden) {
    this.hidden = hidden;
  }

  static void write(ImplFile file, List<MethodPlan> plans) throws IOException {
    AdapterWriter writer = new AdapterWriter(file.inheritedNames());
    List<MethodSpec> methods = plans.stream().map(writer::method).toList();
    file.write(writer.conversions.constants(), methods);
  }

  private MethodSpec method(MethodPlan plan) {
    AdapterMethod method = plan.method();
    return MethodSpec.methodBuilder(method.name())
        .addAnnotation(Override.class)
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "plumbline")
                .build())
        .addModifiers(Modifier.PUBLIC)
        .returns(TypeNames.of(method.target().type(), hidden))
        .addParameter(TypeNames.of(method.source().type(), hidden), SOURCE)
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
    CodeBlock.Builder code =
        CodeBlock.builder().add("return new $T($>$>", TypeNames.of(target, hidden));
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
}
