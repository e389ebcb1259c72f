package dev.plumbline.numbers;

import dev.plumbline.annotations.Unit;

/**
 * A JAUS scaled integer: the reals from {@code lo} to {@code hi}, spread evenly over an integer's
 * values. Immutable; encoding and decoding allocate nothing.
 *
 * <p>Unsigned, the limits are 0 and 2ⁿ − 1. Signed, they are ±(2ⁿ⁻¹ − 1), and 0 stands for the
 * middle of the range.
 *
 * <p>Keep one in a {@code static final} field: the JIT compiler then folds it into constants.
 *
 * @param bits the width of the field, at most 32
 * @param signed whether it is in two's complement
 * @param lo the lower limit
 * @param hi the upper limit
 */
@Unit("$U")
public record ScaledInteger(
    int bits, boolean signed, @Unit("$U") double lo, @Unit("$U") double hi) {

  /** Refuses an impossible width, and limits that are out of order or beyond 1e290. */
  public ScaledInteger {
    int fewest = signed ? 2 : 1;
    if (bits < fewest || bits > 32) {
      throw new IllegalArgumentException("bits must be from " + fewest + " to 32, but is " + bits);
    }
    if (!(lo < hi && lo >= -1e290 && hi <= 1e290)) {
      throw new IllegalArgumentException(
          "lo must be less than hi, and both within 1e290 of 0, but they are " + lo + " and " + hi);
    }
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

  /** The difference between neighbouring values. */
  public @Unit("$U") double step() {
    return (hi - lo) / steps();
  }

  /**
   * The nearest integer, with ties away from zero. A value that passes a limit by no more than a
   * {@code float}'s rounding, as {@code (float) Math.PI} passes π, counts as that limit.
   *
   * @throws IllegalArgumentException if the value is further out, or NaN
   */
  public long encode(@Unit("$U") double value) {
    // This product is within 2⁻¹⁹ of the one below, so away from ties and limits they round alike.
    double scaled = (value - bias()) * (steps() / (hi - lo));
    double whole = Math.rint(scaled);
    if (!(Math.abs(scaled - whole) < 0.5 - 0x1p-18)) {
      return encodeWithCare(value);
    }
    if (most() > Integer.MAX_VALUE) {
      long raw = (long) whole;
      return raw > 0 && raw < most() ? raw : encodeWithCare(value);
    }
    // The same in an int, whose two tests the JIT compiler makes one.
    int raw = (int) whole;
    return raw > (int) least() && raw < (int) most() ? raw : encodeWithCare(value);
  }

  private long encodeWithCare(@Unit("$U") double value) {
    double slack = Math.min(Math.max(Math.abs(lo), Math.abs(hi)) / (1 << 24), (hi - lo) / 1024);
    if (!(value >= lo - slack && value <= hi + slack)) {
      throw new IllegalArgumentException(value + " is out of range for " + this);
    }
    // Multiplying first keeps the ties of round inputs exact.
    double scaled = (value - bias()) * steps() / (hi - lo);
    long raw = scaled < 0 ? -Math.round(-scaled) : Math.round(scaled);
    return Math.max(least(), Math.min(most(), raw));
  }

  /**
   * The value of an integer. The limits come back exactly. The most negative signed integer, which
   * {@link #encode} never gives, reads as one step below {@code lo}.
   *
   * @param raw sign-extended if the field is signed, and zero-extended if not
   * @throws IllegalArgumentException if the field cannot hold {@code raw}
   */
  public @Unit("$U") double decode(long raw) {
    long least = least();
    long most = most();
    if (raw <= least || raw >= most) {
      if (raw == least || raw == most) {
        return raw == least ? lo : hi;
      }
      if (!signed || raw != least - 1) {
        throw new IllegalArgumentException("the integer " + raw + " does not fit in " + this);
      }
    }
    return (double) raw * (hi - lo) / steps() + bias();
  }

  private long most() {
    return (1L << (signed ? bits - 1 : bits)) - 1;
  }

  private long least() {
    return signed ? -most() : 0;
  }

  private double steps() {
    return (double) (most() - least());
  }

  /** The value of the integer 0. */
  private @Unit("$U") double bias() {
    return signed ? (lo + hi) / 2 : lo;
  }

  @Override
  public String toString() {
    return (signed ? "a signed " : "an unsigned ") + bits + "-bit field from " + lo + " to " + hi;
  }
}
