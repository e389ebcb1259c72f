package dev.plumbline.processor.internal.adapter.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.adapter.plan.Expr;
import dev.plumbline.processor.internal.adapter.plan.MethodPlan;
import dev.plumbline.processor.internal.adapter.plan.Statement;
import dev.plumbline.processor.internal.adapter.read.Signature;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.text.ConversionWriter;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the planned methods of one generated class. */
final class MethodWriter {
  private final ExprWriter expressions;

  /** {@code hidden} are the simple names that do not mean a top-level class in this one. */
  MethodWriter(ConversionWriter conversions, Set<String> hidden) {
    this.expressions = new ExprWriter(conversions, hidden);
  }

  MethodSpec write(MethodPlan plan) {
    Signature signature = plan.signature();
    MethodSpec.Builder method = MethodSpec.methodBuilder(signature.name());
    if (plan.overrides()) {
      method.addAnnotation(Override.class);
    }
    for (Variable parameter : signature.parameters()) {
      method.addParameter(expressions.type(parameter.type()), parameter.name());
    }
    signature.thrown().forEach(thrown -> method.addException(expressions.type(thrown)));
    return method
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "plumbline")
                .build())
        .addModifiers(plan.overrides() ? Modifier.PUBLIC : Modifier.PRIVATE)
        .returns(signature.result() == null ? TypeName.VOID : expressions.type(signature.result()))
        .varargs(signature.varargs())
        .addCode(write(plan.statements()))
        .build();
  }

  private CodeBlock write(List<Statement> statements) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Let let) {
        CodeBlock value = expressions.write(let.value());
        code.add("$T $L = $L;\n", expressions.type(let.type()), let.name(), value);
      } else if (statement instanceof Statement.Do call) {
        code.add("$L;\n", expressions.write(call.call()));
      } else if (statement instanceof Statement.Assign assign) {
        code.add(
            "$L = $L;\n", expressions.write(assign.place()), expressions.write(assign.value()));
      } else if (statement instanceof Statement.Each each) {
        code.beginControlFlow(
                "for ($T $L : $L)",
                expressions.type(each.type()),
                each.name(),
                expressions.write(each.items()))
            .add(write(each.body()))
            .endControlFlow();
      } else if (statement instanceof Statement.UnlessNull guard) {
        code.beginControlFlow("if ($L != null)", expressions.write(guard.tested()))
            .add(write(List.of(guard.body())))
            .endControlFlow();
      } else if (statement instanceof Statement.ReturnIfNull guard) {
        code.beginControlFlow("if ($L == null)", expressions.write(guard.tested()))
            .add("return null;\n")
            .endControlFlow();
      } else {
        Expr value = ((Statement.Return) statement).value();
        String change = ExprWriter.change(value);
        code.add(
            "$Lreturn $L;\n",
            change.isEmpty() ? "" : "// " + change + "\n",
            expressions.write(value));
      }
    }
    return code.build();
  }
}
