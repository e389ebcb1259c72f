package dev.plumbline.internal;

/** Checks on arguments. Each throws an {@link IllegalArgumentException} that names the value. */
public final class Require {
  static {
    InliningHack.resolveSignatures();
  }

  private Require() {}

  /** Returns a value that is neither NaN nor infinite. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, "finite", value);
    }
    return value;
  }

  /** Returns a value from {@code min} to {@code max}, both included. NaN is refused. */
  public static double range(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw refusal(name, "from " + min + " to " + max, value);
    }
    return value;
  }

  /** Returns a whole number from {@code min} to {@code max}, both included. */
  public static long range(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw refusal(name, "from " + min + " to " + max, value);
    }
    return value;
  }

  /** Checks that a row-major matrix has {@code size} rows and columns, all finite. */
  public static void square(String name, double[] entries, int size) {
    if (entries.length != size * size) {
      throw refusal(name, size * size + " numbers", entries.length);
    }
    for (int i = 0; i < entries.length; i++) {
      if (!Double.isFinite(entries[i])) {
        throw refusal(name + "[" + i / size + "][" + i % size + "]", "finite", entries[i]);
      }
    }
  }

  /** Checks that two arrays hold the same whole number of items, each {@code width} long. */
  public static void packed(double[] in, double[] out, int width) {
    if (in.length % width != 0) {
      throw refusal("the input's length", "a multiple of " + width, in.length);
    }
    if (out.length != in.length) {
      throw refusal("each array's length", "the first's, " + in.length, out.length);
    }
  }

  /** The exception that says "{@code name} must be {@code rule}, but is {@code value}". */
  public static IllegalArgumentException refusal(String name, String rule, Object value) {
    return new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
  }
}
