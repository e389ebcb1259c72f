package dev.plumbline.numbers;

import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.QuickRounding;

/**
 * A JAUS scaled integer: the reals from {@code lo} to {@code hi}, spread evenly over an integer's
 * values. Immutable; encoding and decoding allocate nothing.
 *
 * <p>Unsigned, the limits are 0 and 2ⁿ − 1. Signed, they are ±(2ⁿ⁻¹ − 1), and 0 stands for the
 * middle of the range.
 */
@Unit("$U")
public final class ScaledInteger {
  private final int bits;
  private final boolean signed;
  private final @Unit("$U") double lo;
  private final @Unit("$U") double hi;
  private final @Unit("$U") double bias;
  private final @Unit("$U") double slack;
  private final double steps;
  private final @Unit("1/$U") double stepsPerUnit;
  private final long most;
  private final long least;

  private ScaledInteger(int bits, boolean signed, @Unit("$U") double lo, @Unit("$U") double hi) {
    int fewest = signed ? 2 : 1;
    if (bits < fewest || bits > 32) {
      throw new IllegalArgumentException("bits must be from " + fewest + " to 32, but is " + bits);
    }
    if (!(lo < hi && lo >= -1e290 && hi <= 1e290)) {
      throw new IllegalArgumentException(
          "lo must be less than hi, and both within 1e290 of 0, but they are " + lo + " and " + hi);
    }
    this.bits = bits;
    this.signed = signed;
    this.lo = lo;
    this.hi = hi;
    this.bias = signed ? (lo + hi) / 2 : lo;
    this.slack = Math.min(Math.max(Math.abs(lo), Math.abs(hi)) / (1 << 24), (hi - lo) / 1024);
    this.most = (1L << (signed ? bits - 1 : bits)) - 1;
    this.least = signed ? -most : 0;
    this.steps = (double) (most - least);
    this.stepsPerUnit = steps / (hi - lo);
  }

  /** A two's-complement field of 2 to 32 bits. */
  public static @Unit("$U") ScaledInteger signed(
      int bits, @Unit("$U") double lo, @Unit("$U") double hi) {
    return new ScaledInteger(bits, true, lo, hi);
  }

  /** An unsigned field of 1 to 32 bits. */
  public static @Unit("$U") ScaledInteger unsigned(
      int bits, @Unit("$U") double lo, @Unit("$U") double hi) {
    return new ScaledInteger(bits, false, lo, hi);
  }

  /** The lower limit. */
  public @Unit("$U") double lo() {
    return lo;
  }

  /** The upper limit. */
  public @Unit("$U") double hi() {
    return hi;
  }

  /** The difference between neighbouring values. */
  public @Unit("$U") double step() {
    return (hi - lo) / steps;
  }

  /**
   * The nearest integer, with ties away from zero. A value that passes a limit by no more than a
   * {@code float}'s rounding, as {@code (float) Math.PI} passes π, counts as that limit.
   *
   * @throws IllegalArgumentException if the value is further out, or NaN
   */
  public long encode(@Unit("$U") double value) {
    // This product is within 2⁻¹⁹ of the one below, so away from ties and limits they round alike.
    long raw = QuickRounding.round((value - bias) * stepsPerUnit);
    return raw > least && raw < most ? raw : encodeWithCare(value);
  }

  private long encodeWithCare(@Unit("$U") double value) {
    if (!(value >= lo - slack && value <= hi + slack)) {
      throw new IllegalArgumentException(value + " is out of range for " + this);
    }
    // Multiplying first keeps the ties of round inputs exact.
    double scaled = (value - bias) * steps / (hi - lo);
    long raw = scaled < 0 ? -Math.round(-scaled) : Math.round(scaled);
    return Math.max(least, Math.min(most, raw));
  }

  /**
   * The value of an integer. The limits come back exactly. The most negative signed integer, which
   * {@link #encode} never gives, reads as one step below {@code lo}.
   *
   * @param raw sign-extended if the field is signed, and zero-extended if not
   * @throws IllegalArgumentException if the field cannot hold {@code raw}
   */
  public @Unit("$U") double decode(long raw) {
    if (raw <= least || raw >= most) {
      if (raw == least || raw == most) {
        return raw == least ? lo : hi;
      }
      if (!signed || raw != least - 1) {
        throw new IllegalArgumentException("the integer " + raw + " does not fit in " + this);
      }
    }
    return (double) raw * (hi - lo) / steps + bias;
  }

  @Override
  public String toString() {
    return (signed ? "a signed " : "an unsigned ") + bits + "-bit field from " + lo + " to " + hi;
  }
}
