package dev.plumbline.checker.internal.report;

import dev.plumbline.checker.internal.tags.UnitCandidate;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes conversion factors as a programmer would. */
public final class Factors {
  private static final MathContext DIGITS = new MathContext(10);

  private Factors() {}

  /**
   * A factor as a programmer would write it: by π where it has one, and dividing if that is neater.
   */
  public static String operation(double factor) {
    if (isShort(factor) && (factor >= 1 || !isWhole(1 / factor))) {
      return "multiply by " + number(factor);
    }
    if (isShort(1 / factor)) {
      String divisor = number(1 / factor);
      // Written as a double, so that following the advice on an int does not truncate.
      return "divide by " + divisor + (divisor.matches("\\d+") ? ".0" : "");
    }
    if (isWhole(UnitCandidate.TURN / factor) && !isWhole(Math.PI / factor / 180)) {
      double turns = UnitCandidate.TURN / factor;
      return "multiply by 2 * Math.PI"
          + (UnitCandidate.close(turns, 1) ? "" : " / " + number(turns));
    }
    if (isWhole(Math.PI / factor)) {
      return "multiply by Math.PI / " + number(Math.PI / factor);
    }
    if (UnitCandidate.close(factor * UnitCandidate.TURN, 1)) {
      return "divide by 2 * Math.PI";
    }
    if (isWhole(factor * Math.PI)) {
      return "multiply by " + number(factor * Math.PI) + " / Math.PI";
    }
    return "multiply by " + number(factor);
  }

  private static boolean isWhole(double value) {
    return value > 0.5 && isShort(value) && Math.abs(value / Math.rint(value) - 1) < 1e-9;
  }

  private static boolean isShort(double value) {
    return Double.isFinite(value)
        && new BigDecimal(value, DIGITS).stripTrailingZeros().precision() <= 8;
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    boolean plain = value >= 1e-4 && rounded.scale() > -5;
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
