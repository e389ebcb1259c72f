package dev.plumbline.processor.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Predicate;

/** Numbers as text that is the same on every JDK, which {@link Double#toString}'s is not. */
public final class NumberText {
  private NumberText() {}

  /**
   * A number as Java and C source spell it, without a suffix: {@code 12}, {@code 0.5}, {@code
   * 2.0E23}. A {@link Float} has only the digits that a float needs.
   */
  public static String source(Number number) {
    double value = number.doubleValue();
    boolean single = number instanceof Float;
    if (!(single || number instanceof Double) || value == 0 || !Double.isFinite(value)) {
      return number.toString();
    }
    BigDecimal digits =
        shortest(value, 2, each -> (single ? each.floatValue() : each.doubleValue()) == value);
    return text(digits, -3, 7).replaceFirst("^-?\\d+(?=e|$)", "$0.0").replace('e', 'E');
  }

  /** For documents: few digits that read back as the same double, such as {@code 2e23}. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? text(shortest(value, 1, each -> each.doubleValue() == value), -4, 10)
        : Double.toString(value);
  }

  /** Rounded to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(new BigDecimal(value).round(new MathContext(digits)), -4, 10)
        : Double.toString(value);
  }

  private static BigDecimal shortest(double value, int least, Predicate<BigDecimal> readsBack) {
    for (int digits = least; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (readsBack.test(rounded)) {
        return rounded;
      }
    }
  }

  /** Without an exponent from 10^{@code plainFrom} to below 10^{@code plainBelow}. */
  private static String text(BigDecimal value, int plainFrom, int plainBelow) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= plainFrom && exponent < plainBelow
        ? bare.toPlainString()
        : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
