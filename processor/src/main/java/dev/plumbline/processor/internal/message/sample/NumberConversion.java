package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.convert.ConversionSteps;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.convert.Terms;
import dev.plumbline.processor.internal.message.layout.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The arithmetic that a codec chooses between a record's number and the number in the wire's unit.
 *
 * @param from the source's type
 * @param to the target's type
 * @param formula the change of unit
 * @param exact whether it is rounded once, instead of at each of its {@link ConversionSteps}
 */
public record NumberConversion(Primitive from, Primitive to, Formula formula, boolean exact) {
  /** The type of a number in the wire's unit, before any scaling to an integer. */
  public static Primitive wireType(Shape.Quantity number) {
    if (number.slot().isWhole() && number.limits() == null) {
      return Primitive.LONG;
    }
    return number.slot().type() == WireType.FLOAT32 ? Primitive.FLOAT : Primitive.DOUBLE;
  }

  public static NumberConversion toWire(Shape.Quantity number) {
    Primitive from = number.primitive();
    boolean plain = number.limits() != null || !from.isInteger();
    return of(from, wireType(number), number.toWire(), plain);
  }

  public static NumberConversion fromWire(Shape.Quantity number) {
    Primitive to = number.primitive();
    return of(wireType(number), to, number.fromWire(), to == Primitive.DOUBLE);
  }

  private static NumberConversion of(Primitive from, Primitive to, Formula formula, boolean plain) {
    boolean exact =
        to.isInteger()
            ? from.isInteger() || to == Primitive.LONG || formula.shifts()
            : from.isInteger()
                && (formula.shifts() || (from == Primitive.LONG && Terms.of(formula).fitLongs()));
    return new NumberConversion(from, to, formula, exact && !plain && !formula.isIdentity());
  }

  /** Throws {@link ArithmeticException} if the result is not finite, or does not fit. */
  Number apply(Number value) {
    if (exact) {
      Terms terms = Terms.of(formula);
      BigDecimal sum = decimal(value).multiply(terms.times()).add(new BigDecimal(terms.plus()));
      BigDecimal over = new BigDecimal(terms.over());
      return to.isInteger()
          ? as(to, sum.divide(over, 0, RoundingMode.HALF_UP))
          : as(to, decimal(sum.divide(over, MathContext.DECIMAL128).doubleValue()));
    }
    return as(
        to,
        decimal(
            formula.isIdentity() ? value : ConversionSteps.of(formula).apply(value.doubleValue())));
  }

  /** The nearest number of a type. */
  static Number as(Primitive type, BigDecimal value) {
    if (type.isInteger()) {
      long whole = value.setScale(0, RoundingMode.HALF_UP).longValueExact();
      if (whole >> (type.bits() - 1) != whole >> 63) {
        throw new ArithmeticException(whole + " does not fit in " + type.keyword());
      }
      return whole;
    }
    if (type == Primitive.FLOAT) {
      return finite(value.floatValue());
    }
    return finite(value.doubleValue());
  }

  static BigDecimal decimal(Number value) {
    return value instanceof Long whole
        ? BigDecimal.valueOf(whole)
        : new BigDecimal(finite(value).doubleValue());
  }

  private static Number finite(Number value) {
    if (!Double.isFinite(value.doubleValue())) {
      throw new ArithmeticException(value + " is not finite");
    }
    return value;
  }
}
