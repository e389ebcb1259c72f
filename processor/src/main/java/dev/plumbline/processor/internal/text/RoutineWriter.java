package dev.plumbline.processor.internal.text;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.adapter.model.Expr;
import dev.plumbline.processor.internal.adapter.model.Routine;
import dev.plumbline.processor.internal.adapter.model.Signature;
import dev.plumbline.processor.internal.adapter.model.Step;
import dev.plumbline.processor.internal.adapter.model.Variable;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the planned methods of one generated class. */
public final class RoutineWriter {
  private final ExprWriter expressions;

  /** {@code hidden} are the simple names that do not mean a top-level class in this one. */
  public RoutineWriter(Set<String> hidden) {
    this.expressions = new ExprWriter(hidden);
  }

  /** The constants that the methods written so far need in their class. */
  public List<FieldSpec> constants() {
    return expressions.constants();
  }

  public MethodSpec write(Routine routine) {
    Signature signature = routine.signature();
    MethodSpec.Builder method = MethodSpec.methodBuilder(signature.name());
    if (routine.overrides()) {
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
        .addModifiers(routine.overrides() ? Modifier.PUBLIC : Modifier.PRIVATE)
        .returns(signature.result() == null ? TypeName.VOID : expressions.type(signature.result()))
        .varargs(signature.varargs())
        .addCode(write(routine.steps()))
        .build();
  }

  private CodeBlock write(List<Step> steps) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Step step : steps) {
      if (step instanceof Step.Let let) {
        code.add(
            "$T $L = $L;\n",
            expressions.type(let.type()),
            let.name(),
            expressions.write(let.value()));
      } else if (step instanceof Step.Do call) {
        code.add("$L;\n", expressions.write(call.call()));
      } else if (step instanceof Step.Assign assign) {
        code.add(
            "$L = $L;\n", expressions.write(assign.place()), expressions.write(assign.value()));
      } else if (step instanceof Step.Each each) {
        code.beginControlFlow(
                "for ($T $L : $L)",
                expressions.type(each.type()),
                each.name(),
                expressions.write(each.items()))
            .add(write(each.body()))
            .endControlFlow();
      } else if (step instanceof Step.ReturnIfNull guard) {
        code.beginControlFlow("if ($L == null)", expressions.write(guard.tested()))
            .add("return null;\n")
            .endControlFlow();
      } else {
        Expr value = ((Step.Return) step).value();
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
