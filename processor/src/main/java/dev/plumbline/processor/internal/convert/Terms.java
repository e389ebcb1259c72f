package dev.plumbline.processor.internal.convert;

import dev.plumbline.model.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.stream.Stream;

/**
 * A formula over one denominator, {@code (value * times + plus + leaps * perLeap) / over}, so that
 * it can be worked in integers and rounded once.
 *
 * @param times whole unless the factor has π in it
 * @param plus the offset
 * @param perLeap the weight of a leap second
 * @param over positive
 */
public record Terms(BigDecimal times, BigInteger plus, BigInteger perLeap, BigInteger over) {
  private static final BigDecimal PI =
      new BigDecimal("3.141592653589793238462643383279502884197169399375105820974944592307816");

  /** 64 bits of result, 64 to tell the closest 64-bit value from a tie, and 70 to spare. */
  private static final MathContext DIGITS = new MathContext(60);

  /** More seconds of TAI − UTC than any table will hold. */
  private static final BigInteger MAX_LEAPS = BigInteger.valueOf(1 << 15);

  public static Terms of(Formula formula) {
    Ratio ratio = formula.factor().ratio();
    BigInteger over =
        Stream.of(ratio, formula.offset(), formula.leapWeight())
            .map(Ratio::denominator)
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    BigDecimal times = new BigDecimal(numerator(ratio, over));
    int piPower = formula.factor().piPower();
    return new Terms(
        piPower == 0 ? times : times.multiply(PI.pow(piPower, DIGITS), DIGITS),
        numerator(formula.offset(), over),
        numerator(formula.leapWeight(), over),
        over);
  }

  private static BigInteger numerator(Ratio ratio, BigInteger over) {
    return ratio.numerator().multiply(over.divide(ratio.denominator()));
  }

  /** Whether each constant is a long, and the offset stays one with its leap seconds. */
  public boolean fitLongs() {
    return times.scale() == 0
        && isLong(times.toBigInteger())
        && isLong(over)
        && isLong(plus.abs().add(perLeap.abs().multiply(MAX_LEAPS)));
  }

  /** Whether plain long arithmetic is exact for every integer of that many bits. */
  public boolean cannotOverflow(int bits) {
    return fitLongs()
        && over.equals(BigInteger.ONE)
        && perLeap.signum() == 0
        && isLong(times.toBigInteger().abs().shiftLeft(bits - 1).add(plus.abs()));
  }

  private static boolean isLong(BigInteger value) {
    return value.abs().bitLength() < Long.SIZE;
  }
}
