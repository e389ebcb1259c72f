package dev.plumbline.support;

import dev.plumbline.internal.InliningHack;

/**
 * {@code (value * times + plus) / over} with a single rounding and no overflow on the way. {@code
 * over} is positive. For generated code only.
 *
 * <p>The constants are arguments so that the JIT compiler folds them. Values whose product needs
 * more than 64 bits take the slower road through {@link Scale}.
 */
public final class Exact {
  private static final long WHOLE_DOUBLES = 1L << 53;

  static {
    InliningHack.resolveSignatures();
  }

  private Exact() {}

  /** The nearest long, with ties away from zero. */
  public static long toLong(long value, long times, long plus, long over, String field) {
    if (overflows(value, times, plus)) {
      return Scale.of(times, plus, over).toLong(value, 0, field);
    }
    long sum = value * times + plus;
    long remainder = Math.abs(sum % over);
    return sum / over + (remainder >= over - remainder ? Long.signum(sum) : 0);
  }

  /** The long nearest to the result for the double's exact value, with ties away from zero. */
  public static long toLong(double value, long times, long plus, long over, String field) {
    // A double cannot count today's nanoseconds, so the whole part is scaled as an integer.
    long whole = (long) value;
    if (Math.abs(value) < 0x1p62 && !overflows(whole, times, plus)) {
      long sum = whole * times + plus;
      double fraction = (value - (double) whole) * (double) times;
      double rest = ((double) (sum % over) + fraction) / (double) over;
      double size = 1 + Math.abs(fraction) / (double) over;
      if (Scale.roundsSafely(rest, size) && !overflows(sum / over, 1, (long) Math.rint(rest))) {
        return sum / over + (long) Math.rint(rest);
      }
    }
    return Scale.of(times, plus, over).toLong(value, 0, field);
  }

  /** The result as a double, without first rounding {@code value} to 53 bits. */
  public static double toDouble(long value, long times, long plus, long over) {
    if (overflows(value, times, plus)) {
      return Scale.of(times, plus, over).toDouble(value, 0);
    }
    long sum = value * times + plus;
    if (sum >= -WHOLE_DOUBLES && sum <= WHOLE_DOUBLES) {
      return (double) sum / (double) over;
    }
    long quotient = sum / over;
    // Low bits that a double might drop from the quotient join the fraction instead.
    long low = quotient % 1024;
    return (double) (quotient - low) + ((double) low + (double) (sum % over) / (double) over);
  }

  static boolean overflows(long value, long times, long plus) {
    long product = value * times;
    long sum = product + plus;
    return Math.multiplyHigh(value, times) != (product >> 63)
        || ((product ^ sum) & (plus ^ sum)) < 0;
  }
}
