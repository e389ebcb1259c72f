package dev.plumbline.processor.internal.adapter.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.plan.Expr;
import dev.plumbline.processor.internal.convert.Conversion;
import dev.plumbline.processor.internal.text.ConversionWriter;
import dev.plumbline.processor.internal.text.JavaText;
import dev.plumbline.processor.internal.text.TypeNames;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the expressions of one generated class. */
final class ExprWriter {
  private final ConversionWriter conversions;
  private final Set<String> hidden;

  ExprWriter(ConversionWriter conversions, Set<String> hidden) {
    this.conversions = conversions;
    this.hidden = hidden;
  }

  TypeName type(TaggedType type) {
    return TypeNames.of(type, hidden);
  }

  CodeBlock write(Expr expr) {
    if (expr instanceof Expr.Name name) {
      return CodeBlock.of("$L", name.name());
    } else if (expr instanceof Expr.Text text) {
      return CodeBlock.of("$S", text.text());
    } else if (expr instanceof Expr.Decimal number) {
      return CodeBlock.of("$L", JavaText.literal(number.value()));
    } else if (expr instanceof Expr.Type type) {
      return CodeBlock.of("$T", type(type.type()));
    } else if (expr instanceof Expr.Call call) {
      return call.receiver().equals(Expr.Name.THIS)
          ? CodeBlock.of("$L($L)", call.method(), list(call.arguments()))
          : CodeBlock.of(
              "$L.$L($L)", primary(call.receiver()), call.method(), list(call.arguments()));
    } else if (expr instanceof Expr.Field field) {
      return CodeBlock.of("$L.$L", primary(field.receiver()), field.name());
    } else if (expr instanceof Expr.Index index) {
      return CodeBlock.of("$L[$L]", primary(index.array()), write(index.index()));
    } else if (expr instanceof Expr.New made) {
      return CodeBlock.of("new $T($L)", type(made.type()), list(made.arguments()));
    } else if (expr instanceof Expr.ArrayOf array) {
      return CodeBlock.of("new $T {$L}", type(array.type()), list(array.elements()));
    } else if (expr instanceof Expr.EmptyArray array) {
      return emptyArray(array);
    } else if (expr instanceof Expr.Convert convert) {
      return conversions.write(convert.conversion(), primary(convert.value()), convert.field());
    } else if (expr instanceof Expr.Infix infix) {
      boolean sums =
          (infix.operator() == '+' || infix.operator() == '-')
              && infix.left() instanceof Expr.Infix;
      return CodeBlock.of(
          "$L $L $L",
          sums ? write(infix.left()) : primary(infix.left()),
          infix.operator(),
          primary(infix.right()));
    } else if (expr instanceof Expr.Negated negated) {
      return CodeBlock.of("0.0 - $L", primary(negated.value()));
    } else if (expr instanceof Expr.UnlessNull guard) {
      return CodeBlock.of("$L == null ? null : $L", primary(guard.tested()), write(guard.value()));
    } else if (expr instanceof Expr.Constants constants) {
      return constants(constants);
    }
    Expr.Noted noted = (Expr.Noted) expr;
    String change = change(noted.value());
    return change.isEmpty()
        ? write(noted.value())
        : CodeBlock.of(
            "// $L: $L\n$L", JavaText.comment(noted.note()), change, write(noted.value()));
  }

  /** What the arithmetic does, such as {@code ms GPS to s UNIX}; empty if there is none. */
  static String change(Expr expr) {
    return expr instanceof Expr.Convert convert
            && convert.conversion() instanceof Conversion.Scalar scalar
            && !scalar.formula().isIdentity()
        ? JavaText.comment(
            tags(scalar.from())
                + " to "
                + tags(scalar.to())
                + (scalar.formula().factor().doubleValue() < 0 ? ", reversed" : ""))
        : "";
  }

  private static String tags(TaggedType type) {
    return String.join(" ", type.without(Facet.KIND).tags().values().values());
  }

  private CodeBlock primary(Expr expr) {
    CodeBlock code = write(expr);
    boolean loose =
        expr instanceof Expr.Infix
            || expr instanceof Expr.Negated
            || expr instanceof Expr.UnlessNull
            || expr instanceof Expr.Constants
            || expr instanceof Expr.Convert;
    return loose ? CodeBlock.of("($L)", code) : code;
  }

  private CodeBlock list(List<Expr> items) {
    Stream<CodeBlock> code = items.stream().map(this::write);
    return !items.isEmpty() && items.get(0) instanceof Expr.Noted
        ? CodeBlock.of("$>$>\n$L$<$<", code.collect(CodeBlock.joining(",\n")))
        : code.collect(CodeBlock.joining(", "));
  }

  private CodeBlock emptyArray(Expr.EmptyArray array) {
    TaggedType element = array.type().parts().get(0);
    StringBuilder inner = new StringBuilder();
    for (; element.form() == Form.ARRAY; element = element.parts().get(0)) {
      inner.append("[]");
    }
    return CodeBlock.of(
        "new $T[$L]$L", type(element.withParts(List.of())), write(array.length()), inner);
  }

  private CodeBlock constants(Expr.Constants constants) {
    CodeBlock.Builder code = CodeBlock.builder().add("switch ($L) {\n$>", write(constants.value()));
    constants
        .pairs()
        .forEach((from, to) -> code.add("case $L -> $T.$L;\n", from, type(constants.type()), to));
    return code.add("$<}").build();
  }
}
