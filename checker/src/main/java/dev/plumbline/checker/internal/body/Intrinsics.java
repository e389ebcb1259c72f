package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.declared.LibraryTags;
import dev.plumbline.checker.internal.declared.Rule;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.report.Messages;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.rules.Agreement;
import dev.plumbline.checker.internal.rules.AngleConversion;
import dev.plumbline.checker.internal.rules.Constant;
import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Label;
import dev.plumbline.checker.internal.rules.Mismatch;
import dev.plumbline.checker.internal.rules.Product;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.List;

/** Library methods that behave like operators; see {@link Rule}. */
final class Intrinsics {
  /** A power beyond this is no physical formula, and its unit is not worked out. */
  private static final double MAX_EXPONENT = 64;

  /** Holds what needs the unit table, so that it is read only by code that has angles. */
  private static final class Angles {
    static final AngleConversion TO_RADIANS = new AngleConversion("deg", "rad");
    static final AngleConversion TO_DEGREES = new AngleConversion("rad", "deg");
    static final Value RADIANS = LibraryTags.tag("rad");
  }

  private final Body body;
  private final JCTree at;
  private final MethodSymbol method;
  private final List<Operand> operands;
  private final Operations operations;

  Intrinsics(Body body, JCTree at, MethodSymbol method, List<Operand> operands) {
    this.body = body;
    this.at = at;
    this.method = method;
    this.operands = operands;
    this.operations = body.arithmetic.operations;
  }

  Value apply(Rule rule) {
    if (operands.size() < rule.operands()) {
      return Value.SPOILED;
    }
    Value first = operands.get(0).value();
    return switch (rule) {
      case SAME -> first.stored();
      case COPY -> first.loose(true);
      case MAGNITUDE -> magnitude(first.tags());
      case NEGATE -> Value.of(Product.negate(first.tags()));
      case ADD -> operations.add(at, operands.get(0), operands.get(1), 1);
      case SUBTRACT -> operations.add(at, operands.get(0), operands.get(1), -1);
      case MULTIPLY -> product(1);
      case DIVIDE -> product(-1);
      case FMA ->
          operations.add(at, new Operand(operands.get(0).tree(), product(1)), operands.get(2), 1);
      case REMAINDER, HYPOT -> operations.agree(at, "combine", operands, Agreement.UNIT_ONLY);
      case EXTREMUM -> operations.agree(at, "compare", operands, Agreement.ALL_BUT_KIND);
      case COMPARE -> {
        operations.agree(at, "compare", operands, Agreement.ALL_BUT_KIND);
        yield Value.NONE;
      }
      case ATAN2 -> {
        Value sides = operations.agree(at, "combine", operands, Agreement.UNIT_ONLY);
        yield derived(Angles.RADIANS, sides);
      }
      case SQRT -> power(first.tags(), 0.5);
      case CBRT -> power(first.tags(), 1 / 3.0);
      case POW -> {
        Constant exponent = operands.get(1).value().constant();
        yield power(first.tags(), exponent == null ? Double.NaN : exponent.value());
      }
      case TO_RADIANS -> convert(Angles.TO_RADIANS);
      case TO_DEGREES -> convert(Angles.TO_DEGREES);
      default -> throw new IllegalArgumentException(rule + " is a rule for streams");
    };
  }

  /** A library's result, which is as much the user's as the value it was computed from. */
  static Value derived(Value result, Value source) {
    Quantity unit = result.tags().unit();
    Quantity from = source.tags().unit();
    return unit == null || from == null
        ? result
        : result.with(result.tags().with(unit.withOrigin(unit.origin().or(from.origin()))));
  }

  private static Value magnitude(Tags tags) {
    Label epoch = tags.get(Facet.EPOCH);
    return tags.isSpoiled()
        ? Value.SPOILED
        : Value.of(
            Tags.of(tags.unit())
                .with(Facet.EPOCH, epoch == null || epoch.isInstant() ? null : epoch));
  }

  private Value product(int sign) {
    return Value.of(
        Product.of(
            List.of(operands.get(0).value().term(1), operands.get(1).value().term(sign)),
            body.strict));
  }

  private static Value power(Tags base, double exponent) {
    Quantity unit = base.unit();
    if (unit == null || !(Math.abs(exponent) <= MAX_EXPONENT)) {
      return base.isSpoiled() ? Value.SPOILED : Value.NONE;
    }
    return Value.of(Tags.of(unit.pow(exponent)));
  }

  private Value convert(AngleConversion conversion) {
    Operand angle = operands.get(0);
    Tags given = angle.value().tags();
    boolean scaled = body.arithmetic.isScaled(at);
    Tags result = conversion.apply(given, scaled, body.strict);
    Quantity unit = given.unit();
    if (result != null || unit == null) {
      return result == null ? Value.NONE : Value.of(result);
    }
    if (unit.origin().isLibrary() && !body.strict) {
      return Value.NONE;
    }
    Mismatch mismatch = new Mismatch(Facet.UNIT, given, conversion.parameter(given));
    body.findings.add(
        Messages.angle(angle.tree(), angle::describe, mismatch, Place.parameter(method, 0)));
    return Value.SPOILED;
  }
}
