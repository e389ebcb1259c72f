package dev.plumbline.internal;

/**
 * Rounds with one addition. The doubles from 2³³ to 2³⁴ are evenly spaced, so adding a number from
 * the middle of them leaves a value in fixed point, with its whole part and 19 bits of fraction
 * side by side. Near-ties and values beyond ±2³² are left to the caller's slow path.
 *
 * <p>Callers pass one value to both methods, and the JIT compiler adds only once.
 */
public final class QuickRounding {
  private static final int FRACTION_BITS = 19;
  private static final double MIDDLE = 0x1.8p33;
  private static final long MIDDLE_BITS = 0x4208_0000_0000_0000L;
  private static final long REACH = 1L << 32;

  private QuickRounding() {}

  /** The nearest integer, for a value that {@link #holds} accepts. */
  public static long nearest(double value) {
    return (fixedPoint(value) >> FRACTION_BITS) - (MIDDLE_BITS >> FRACTION_BITS);
  }

  /**
   * True only if {@link #nearest} is right, and within the range. The range must include zero. It
   * should have a power of two of values, or some that are within it will give false.
   */
  public static boolean holds(double value, long min, long max) {
    long least = Math.max(min, -REACH);
    long count = Math.min(max, REACH - 1) - least + 1;
    int wholeBits = Long.SIZE - 1 - Long.numberOfLeadingZeros(count);
    long aboveLeast = fixedPoint(value) - (MIDDLE_BITS + (least << FRACTION_BITS));
    return isClearOfTies(value) && aboveLeast >>> (wholeBits + FRACTION_BITS) == 0;
  }

  /** For a value within ±2³², false for a tie, and for what 19 bits cannot tell from one. */
  private static boolean isClearOfTies(double value) {
    return ((int) fixedPoint(value) & ((1 << FRACTION_BITS) - 1)) != 0;
  }

  /** With a half added, so that dropping the fraction rounds. */
  private static long fixedPoint(double value) {
    return Double.doubleToRawLongBits(value + (MIDDLE + 0.5));
  }
}
