package dev.plumbline.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * An exact positive scale: a fraction times a whole power of π. A degree is 1/180 × π¹, so degrees
 * to revolutions is exactly 1/360, with no rounding left over from π.
 *
 * @param ratio the rational part
 * @param piPower the exponent of π
 */
public record Factor(Ratio ratio, int piPower) {
  public static final Factor ONE = new Factor(Ratio.ONE, 0);
  static final Factor PI = new Factor(Ratio.ONE, 1);
  static final Factor TURN = new Factor(Ratio.of(2), 1);

  private static final int MAX_BITS = 4096;
  private static final double MAX_DECADES = 150;

  public Factor times(Factor other) {
    return new Factor(ratio.times(other.ratio), piPower + other.piPower);
  }

  public Factor over(Factor other) {
    return new Factor(ratio.over(other.ratio), piPower - other.piPower);
  }

  /** This to a power: exact when the exponent is whole, and to double precision otherwise. */
  Factor pow(double exponent) {
    if (isOne()) {
      return this;
    }
    if (exponent == Math.rint(exponent)) {
      return new Factor(ratio.pow((int) exponent), piPower * (int) exponent);
    }
    return new Factor(Ratio.of(BigDecimal.valueOf(Math.pow(doubleValue(), exponent))), 0);
  }

  /** Whether this power of the factor is cheap to hold exactly and safe to divide as a double. */
  boolean isManageable(double exponent) {
    return ratio.bitLength() * Math.abs(exponent) <= MAX_BITS
        && Math.abs(Math.log10(doubleValue()) * exponent) <= MAX_DECADES;
  }

  public boolean isOne() {
    return piPower == 0 && ratio.equals(Ratio.ONE);
  }

  /** The nearest double. */
  public double doubleValue() {
    if (piPower == 0) {
      return ratio.doubleValue();
    }
    BigDecimal pi = new BigDecimal("3.14159265358979323846264338327950288");
    return ratio.decimalValue().multiply(pi.pow(piPower, MathContext.DECIMAL128)).doubleValue();
  }
}
