package dev.plumbline.processor.internal.document;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text that is the same on every JDK, which {@link Double#toString}'s is not. */
public final class Decimals {
  private Decimals() {}

  /** Few digits that read back as the same double. */
  static String exact(double value) {
    for (int digits = 1; Double.isFinite(value); digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return text(rounded);
      }
    }
    return Double.toString(value);
  }

  /** Rounded to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(new BigDecimal(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  private static String text(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= -4 && exponent < 10
        ? bare.toPlainString()
        : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
