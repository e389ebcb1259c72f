package benchmarks;

/** The rounding that the hand-written contenders share. It differs from ours only on ties. */
public final class ByHand {
  private ByHand() {}

  /** The nearest int. Like generated code, it refuses NaN and what is out of range. */
  public static int round(double value, int min, int max) {
    double whole = Math.rint(value);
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
