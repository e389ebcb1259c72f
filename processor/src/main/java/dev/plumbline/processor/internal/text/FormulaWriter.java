package dev.plumbline.processor.internal.text;

import static dev.plumbline.processor.internal.text.JavaText.literal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.plumbline.processor.internal.convert.ConversionSteps;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Terms;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The ways to write a {@link Formula}, each with its constants folded. */
final class FormulaWriter {
  private static final ClassName EXACT = TypeNames.support("Exact");
  private static final ClassName LEAPS = TypeNames.support("Leaps");
  private static final ClassName SCALE = TypeNames.support("Scale");

  private final Map<Terms, FieldSpec> scales = new LinkedHashMap<>();

  List<FieldSpec> constants() {
    return List.copyOf(scales.values());
  }

  /** Plain long arithmetic, for terms that {@link Terms#cannotOverflow}. */
  static CodeBlock inLongs(Terms terms, CodeBlock value) {
    BigInteger times = terms.times().toBigInteger();
    BigInteger plus = terms.plus();
    return CodeBlock.of(
        "$L$L$L",
        value,
        times.equals(BigInteger.ONE) ? "" : " * " + literal(times),
        plus.signum() == 0 ? "" : sign(plus.signum()) + literal(plus.abs()));
  }

  /** Plain double arithmetic. */
  static CodeBlock inDoubles(Formula formula, CodeBlock value) {
    ConversionSteps steps = ConversionSteps.of(formula);
    CodeBlock result = value;
    if (steps.shiftsFirst()) {
      result =
          CodeBlock.of("($L$L)", value, shift(formula, steps.before(), steps.perLeap(), value));
    }
    if (steps.over() != 1) {
      result = CodeBlock.of("$L / $L", result, literal(steps.over()));
    } else if (!formula.factor().isOne()) {
      result = CodeBlock.of("$L * $L", result, literal(steps.times()));
    }
    return formula.shifts() && !steps.shiftsFirst()
        ? CodeBlock.of("$L$L", result, shift(formula, steps.after(), steps.perLeap(), value))
        : result;
  }

  private static CodeBlock shift(Formula formula, double plus, double perLeap, CodeBlock value) {
    if (formula.leap() == null) {
      return CodeBlock.of("$L$L", sign(plus), literal(Math.abs(plus)));
    }
    return CodeBlock.of(
        " + ($L$L$L$L)",
        literal(plus),
        sign(perLeap),
        Math.abs(perLeap) == 1 ? "" : literal(Math.abs(perLeap)) + " * ",
        leaps(formula, value));
  }

  /** The long nearest to the exact result. */
  CodeBlock exactLong(Formula formula, CodeBlock value, String field) {
    Terms terms = Terms.of(formula);
    return terms.fitLongs()
        ? CodeBlock.of("$T.toLong($L, $S)", EXACT, arguments(formula, terms, value), field)
        : CodeBlock.of("$N.toLong($L, $L, $S)", scale(terms), value, leaps(formula, value), field);
  }

  /** The exact result for an integer, as a double. */
  CodeBlock exactDouble(Formula formula, CodeBlock value) {
    Terms terms = Terms.of(formula);
    return terms.fitLongs()
        ? CodeBlock.of("$T.toDouble($L)", EXACT, arguments(formula, terms, value))
        : CodeBlock.of("$N.toDouble($L, $L)", scale(terms), value, leaps(formula, value));
  }

  private static CodeBlock arguments(Formula formula, Terms terms, CodeBlock value) {
    CodeBlock.Builder plus = CodeBlock.builder().add("$L", literal(terms.plus()));
    BigInteger perLeap = terms.perLeap();
    if (perLeap.signum() != 0) {
      String weight = perLeap.abs().equals(BigInteger.ONE) ? "" : literal(perLeap.abs()) + " * ";
      plus.add("$L$L$L", sign(perLeap.signum()), weight, leaps(formula, value));
    }
    String times = literal(terms.times().toBigInteger());
    return CodeBlock.of("$L, $L, $L, $L", value, times, plus.build(), literal(terms.over()));
  }

  private static CodeBlock leaps(Formula formula, CodeBlock value) {
    Formula.Leap leap = formula.leap();
    if (leap == null) {
      return CodeBlock.of("0");
    }
    return CodeBlock.of(
        "$T.$L($L, $L, $L, $L)",
        LEAPS,
        leap.clock().isAtomic() ? "atTai" : "atUnix",
        value,
        literal(leap.tick().numerator()),
        literal(leap.tick().denominator()),
        literal(BigInteger.valueOf(leap.clock().origin())));
  }

  private FieldSpec scale(Terms terms) {
    String name = "SCALE_" + (scales.size() + 1);
    return scales.computeIfAbsent(
        terms,
        t ->
            FieldSpec.builder(SCALE, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(
                    "$T.of($S, $S, $S, $S)", SCALE, t.times(), t.plus(), t.perLeap(), t.over())
                .build());
  }

  private static String sign(double value) {
    return value < 0 ? " - " : " + ";
  }
}
