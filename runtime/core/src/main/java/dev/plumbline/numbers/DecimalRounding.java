package dev.plumbline.numbers;

/**
 * Rounds a double to decimal places exactly, with 64-bit integers alone and without allocating.
 *
 * <p>A double is {@code m × 2^e} for a whole {@code m}, so {@code value × 10^k} is {@code m × 5^k ×
 * 2^(e+k)}. Rounding needs only the whole part of twice that, and whether anything was cut off.
 */
final class DecimalRounding {
  /** {@code m × 5^33} has 130 bits. Three limbs hold it, each with room to multiply by 5. */
  private static final int LIMB = 48;

  private static final long MASK = (1L << LIMB) - 1;

  private DecimalRounding() {}

  /**
   * The whole number nearest to {@code value × 10^k}, or the even one of two.
   *
   * @param value not negative, and such that the result is below 2^41; and at least 1 if {@code k}
   *     is negative
   * @param k from −22 to 33
   */
  static long round(double value, int k) {
    int e = Math.getExponent(value) - 52;
    long m = (long) Math.scalb(value, -e);
    return k >= 0 ? multiply(m, k, -(e + k + 1)) : divide(m, -k, e + k + 1);
  }

  /** Rounds half of {@code m × 5^fives / 2^shift}. */
  private static long multiply(long m, int fives, int shift) {
    long low = m & MASK;
    long middle = m >> LIMB;
    long high = 0;
    for (int i = 0; i < fives; i++) {
      low *= 5;
      middle = middle * 5 + (low >> LIMB);
      high = high * 5 + (middle >> LIMB);
      low &= MASK;
      middle &= MASK;
    }
    long cut = 0;
    for (; shift >= LIMB; shift -= LIMB) {
      cut |= low;
      low = middle;
      middle = high;
      high = 0;
    }
    cut |= low & ((1L << shift) - 1);
    return halve((middle << (LIMB - shift)) | (low >> shift), cut);
  }

  /** Rounds half of {@code m × 2^shift / 5^fives}, by long division. */
  private static long divide(long m, int fives, int shift) {
    long divisor = 1;
    for (int i = 0; i < fives; i++) {
      divisor *= 5;
    }
    long quotient = m / divisor;
    long rest = m % divisor;
    for (; shift > 0; shift--) {
      quotient *= 2;
      rest *= 2;
      if (rest >= divisor) {
        quotient++;
        rest -= divisor;
      }
    }
    return halve(quotient >> -shift, rest | (quotient & ((1L << -shift) - 1)));
  }

  private static long halve(long twice, long cut) {
    long whole = twice >> 1;
    boolean up = (twice & 1) != 0 && (cut != 0 || (whole & 1) != 0);
    return up ? whole + 1 : whole;
  }
}
