package dev.plumbline.internal;

/**
 * Rounds to an integer of up to 32 bits by way of a double's own bits. Within one power of two
 * those count evenly, so adding a large constant makes a fixed-point number.
 */
public final class QuickRounding {
  /** The greatest size of a result that can be trusted. */
  public static final long REACH = 1L << 32;

  private QuickRounding() {}

  /**
   * The nearest integer, or something beyond {@link #REACH} if the value is too, is NaN, or is
   * within 2⁻¹⁷ of a tie. So one range check on the result does for all of those.
   */
  public static long round(double value) {
    // The sum has 16 bits of fraction. The second constant is the first one's bits, less a half.
    long fixed = Double.doubleToRawLongBits(value + 0x1.8p36) - (0x4238_0000_0000_0000L - 0x8000);
    return (fixed & 0xFFFF) == 0 ? Long.MIN_VALUE : fixed >> 16;
  }
}
