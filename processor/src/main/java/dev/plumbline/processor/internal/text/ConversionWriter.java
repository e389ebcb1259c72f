package dev.plumbline.processor.internal.text;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.plumbline.processor.internal.convert.Conversion;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.convert.Terms;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;

/**
 * Writes the conversions of one generated class as expressions. Each has exactly the target's type,
 * so that it cannot select an overloaded constructor.
 */
public final class ConversionWriter {
  private static final ClassName NARROW = TypeNames.support("Narrow");

  private final FormulaWriter arithmetic = new FormulaWriter();

  /** The constants that the expressions written so far need in their class. */
  public List<FieldSpec> constants() {
    return arithmetic.constants();
  }

  /**
   * The expression that converts a value.
   *
   * @param source a primary expression, which may be evaluated more than once
   * @param field what exceptions call the value
   */
  public CodeBlock write(Conversion conversion, CodeBlock source, String field) {
    if (!(conversion instanceof Conversion.Scalar scalar)) {
      return source;
    }
    Primitive from = Objects.requireNonNull(Primitive.of(scalar.from()));
    Primitive to = Objects.requireNonNull(Primitive.of(scalar.to()));
    CodeBlock value = source;
    if (isBox(scalar.from())) {
      CodeBlock box =
          isBox(scalar.to())
              ? source
              : CodeBlock.of(
                  "$T.requireNonNull($L, $S)", Objects.class, source, field + ": no value");
      value = CodeBlock.of("$L.$LValue()", box, from.keyword());
    }
    CodeBlock result = convert(from, to, scalar.formula(), value, field);
    if (!isBox(scalar.to())) {
      return result;
    }
    CodeBlock boxed =
        CodeBlock.of("$T.valueOf($L)", TypeNames.of(scalar.to().requireClass()), result);
    return isBox(scalar.from()) ? CodeBlock.of("$L == null ? null : $L", source, boxed) : boxed;
  }

  private static boolean isBox(TaggedType type) {
    return type.form() != TaggedType.Form.PRIMITIVE;
  }

  /** Plain double arithmetic, for a result that the caller checks or that cannot overflow. */
  public static CodeBlock inDoubles(Formula formula, CodeBlock value) {
    return FormulaWriter.inDoubles(formula, value);
  }

  /** The same as {@link #write}, between two primitives. */
  public CodeBlock convert(
      Primitive from, Primitive to, Formula formula, CodeBlock value, String field) {
    if (formula.isIdentity()) {
      return cast(from, to, value, field);
    }
    Terms terms = Terms.of(formula);
    if (to.isInteger()) {
      if (from.isInteger() && terms.cannotOverflow(from.bits())) {
        return cast(Primitive.LONG, to, FormulaWriter.inLongs(terms, value), field);
      }
      // A double has 21 bits to spare over an int, unless an offset cancels them.
      if (!from.isInteger() && to != Primitive.LONG && !formula.shifts()) {
        return cast(Primitive.DOUBLE, to, FormulaWriter.inDoubles(formula, value), field);
      }
      return cast(Primitive.LONG, to, arithmetic.exactLong(formula, value, field), field);
    }
    boolean exact =
        from.isInteger() && (formula.shifts() || (from == Primitive.LONG && terms.fitLongs()));
    CodeBlock result =
        exact ? arithmetic.exactDouble(formula, value) : FormulaWriter.inDoubles(formula, value);
    if (to == Primitive.FLOAT) {
      return CodeBlock.of("$T.toFloat($L, $L, $S)", NARROW, result, value, field);
    }
    double largest = from == Primitive.DOUBLE ? Double.MAX_VALUE : Float.MAX_VALUE;
    return Double.isInfinite(largest * formula.factor().doubleValue())
        ? CodeBlock.of("$T.toDouble($L, $L, $S)", NARROW, result, value, field)
        : result;
  }

  private static CodeBlock cast(Primitive from, Primitive to, CodeBlock value, String field) {
    if (from == to) {
      return value;
    }
    if (from == Primitive.DOUBLE && to == Primitive.FLOAT) {
      return CodeBlock.of("$T.toFloat($L, $L, $S)", NARROW, value, value, field);
    }
    if (!to.isInteger() || (from.isInteger() && from.bits() < to.bits())) {
      return CodeBlock.of("($L) $L", to.keyword(), value);
    }
    String method = "to" + to.name().charAt(0) + to.keyword().substring(1);
    return CodeBlock.of("$T.$L($L, $S)", NARROW, method, value, field);
  }
}
