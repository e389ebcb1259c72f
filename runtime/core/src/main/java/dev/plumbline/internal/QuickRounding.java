package dev.plumbline.internal;

/**
 * Says when {@link Math#rint}, which is one instruction, rounds as Plumbline does. It takes ties to
 * even where Plumbline takes them away from zero, so those are left to the caller's slow path.
 */
public final class QuickRounding {
  private QuickRounding() {}

  /**
   * Whether {@code (int) Math.rint(value)} is the rounded value, and within a range that includes
   * zero. It is false for NaN, and for the two ints that a cast clamps to.
   */
  public static boolean holds(double value, long min, long max) {
    double whole = Math.rint(value);
    int cast = (int) whole;
    return Math.abs(value - whole) < 0.5
        && cast >= (int) Math.max(min, Integer.MIN_VALUE + 1)
        && cast <= (int) Math.min(max, Integer.MAX_VALUE - 1);
  }
}
