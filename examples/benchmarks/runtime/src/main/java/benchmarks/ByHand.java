package benchmarks;

/** The rounding that the hand-written contenders share. */
public final class ByHand {
  /** The property that makes them skip the test for a tie, and so write other bytes than ours. */
  static final String TO_EVEN = "benchmarks.tiesToEven";

  private static final boolean AWAY = !Boolean.getBoolean(TO_EVEN);

  private ByHand() {}

  /** The nearest integer, with ties away from zero. */
  public static double nearest(double value) {
    double whole = Math.rint(value);
    return AWAY && Math.abs(value - whole) == 0.5 ? value + Math.copySign(0.5, value) : whole;
  }

  /** The nearest int. Like generated code, it refuses NaN and what is out of range. */
  public static int round(double value, int min, int max) {
    double whole = nearest(value);
    if (!(whole >= min && whole <= max)) {
      throw new IllegalArgumentException(value + " is out of range");
    }
    return (int) whole;
  }

  /** The same, for a field of 32 bits. */
  public static int toInt(double value) {
    return round(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** The same, for a field of 16 bits. */
  public static short toShort(double value) {
    return (short) round(value, Short.MIN_VALUE, Short.MAX_VALUE);
  }
}
