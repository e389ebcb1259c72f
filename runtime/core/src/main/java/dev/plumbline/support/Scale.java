package dev.plumbline.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * {@code (value * times + plus + leaps * perLeap) / over}, for constants that a long cannot hold,
 * such as π to 60 digits. For generated code only.
 */
public final class Scale {
  private final BigDecimal times;
  private final BigDecimal plus;
  private final BigDecimal perLeap;
  private final BigDecimal over;
  private final double roughTimes;
  private final double roughPlus;
  private final double roughPerLeap;

  private Scale(
      BigDecimal times, BigDecimal plus, BigDecimal perLeap, BigDecimal over, boolean estimate) {
    this.times = times;
    this.plus = plus;
    this.perLeap = perLeap;
    this.over = over;
    this.roughTimes = estimate ? quotient(times) : Double.NaN;
    this.roughPlus = estimate ? quotient(plus) : Double.NaN;
    this.roughPerLeap = estimate ? quotient(perLeap) : Double.NaN;
  }

  /** The scale with these constants, each as {@link BigDecimal} text. */
  public static Scale of(String times, String plus, String perLeap, String over) {
    return new Scale(
        new BigDecimal(times),
        new BigDecimal(plus),
        new BigDecimal(perLeap),
        new BigDecimal(over),
        true);
  }

  /** A scale for one use, which is not worth preparing estimates for. */
  static Scale of(long times, long plus, long over) {
    return new Scale(
        BigDecimal.valueOf(times),
        BigDecimal.valueOf(plus),
        BigDecimal.ZERO,
        BigDecimal.valueOf(over),
        false);
  }

  /** The nearest long, with ties away from zero. */
  public long toLong(long value, int leaps, String field) {
    double estimate = estimate((double) value, leaps);
    return Double.isNaN(estimate)
        ? round(BigDecimal.valueOf(value), leaps, field)
        : (long) estimate;
  }

  /** The long nearest to the result for the double's exact value, with ties away from zero. */
  public long toLong(double value, int leaps, String field) {
    if (!Double.isFinite(value)) {
      throw Narrow.doesNotFit(value, "an integer", field);
    }
    double estimate = estimate(value, leaps);
    return Double.isNaN(estimate) ? round(new BigDecimal(value), leaps, field) : (long) estimate;
  }

  /** The nearest double. */
  public double toDouble(long value, int leaps) {
    return quotient(dividend(BigDecimal.valueOf(value), leaps));
  }

  /** The rounded result if double arithmetic settles it, as it nearly always does; else NaN. */
  private double estimate(double value, int leaps) {
    double scaled = value * roughTimes;
    double leapt = leaps * roughPerLeap;
    double sum = scaled + roughPlus + leapt;
    double size = Math.abs(scaled) + Math.abs(roughPlus) + Math.abs(leapt);
    return roundsSafely(sum, size) ? Math.rint(sum) : Double.NaN;
  }

  /** Whether a few roundings of terms this large cannot have carried an estimate across a tie. */
  static boolean roundsSafely(double estimate, double size) {
    return 0.5 - Math.abs(estimate - Math.rint(estimate)) > size * 0x1p-49;
  }

  private long round(BigDecimal value, int leaps, String field) {
    BigInteger result = dividend(value, leaps).divide(over, 0, RoundingMode.HALF_UP).toBigInteger();
    if (result.bitLength() >= Long.SIZE) {
      throw Narrow.doesNotFit(result, "64 bits", field);
    }
    return result.longValue();
  }

  private BigDecimal dividend(BigDecimal value, int leaps) {
    return value.multiply(times).add(plus).add(perLeap.multiply(BigDecimal.valueOf(leaps)));
  }

  private double quotient(BigDecimal dividend) {
    return dividend.divide(over, MathContext.DECIMAL128).doubleValue();
  }
}
