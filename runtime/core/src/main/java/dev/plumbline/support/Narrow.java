package dev.plumbline.support;

import dev.plumbline.internal.InliningHack;
import dev.plumbline.internal.QuickRounding;

/**
 * Casts that throw {@link ArithmeticException} where Java's would wrap or clamp. Fractions round to
 * nearest, with ties away from zero. For generated code only.
 */
public final class Narrow {
  static {
    InliningHack.resolveSignatures();
  }

  private Narrow() {}

  public static byte toByte(long value, String field) {
    if ((byte) value != value) {
      throw doesNotFit(value, "byte", field);
    }
    return (byte) value;
  }

  public static byte toByte(double value, String field) {
    return QuickRounding.holds(value, Byte.MIN_VALUE, Byte.MAX_VALUE)
        ? (byte) QuickRounding.nearest(value)
        : toByte(round(value, "byte", field), field);
  }

  public static short toShort(long value, String field) {
    if ((short) value != value) {
      throw doesNotFit(value, "short", field);
    }
    return (short) value;
  }

  public static short toShort(double value, String field) {
    return QuickRounding.holds(value, Short.MIN_VALUE, Short.MAX_VALUE)
        ? (short) QuickRounding.nearest(value)
        : toShort(round(value, "short", field), field);
  }

  public static int toInt(long value, String field) {
    if ((int) value != value) {
      throw doesNotFit(value, "int", field);
    }
    return (int) value;
  }

  public static int toInt(double value, String field) {
    return QuickRounding.holds(value, Integer.MIN_VALUE, Integer.MAX_VALUE)
        ? (int) QuickRounding.nearest(value)
        : toInt(round(value, "int", field), field);
  }

  public static long toLong(double value, String field) {
    return round(value, "long", field);
  }

  /** The nearest float, which may be infinite only if the value's {@code source} was. */
  public static float toFloat(double value, double source, String field) {
    float result = (float) value;
    if (Float.isInfinite(result) && Double.isFinite(source)) {
      throw doesNotFit(value, "float", field);
    }
    return result;
  }

  /** The value, which may be infinite only if its {@code source} was. */
  public static double toDouble(double value, double source, String field) {
    if (Double.isInfinite(value) && Double.isFinite(source)) {
      throw doesNotFit(source + ", once converted,", "double", field);
    }
    return value;
  }

  private static long round(double value, String type, String field) {
    if (!(value >= -0x1p63 && value < 0x1p63)) {
      throw doesNotFit(value, type, field);
    }
    return nearest(value);
  }

  /** The nearest long to a value that is within their range. */
  static long nearest(double value) {
    // Adding the double just below a half takes ties outward, and leaves 0.49999999999999994 at 0.
    return (long) (value + Math.copySign(0x1.fffffffffffffp-2, value));
  }

  static ArithmeticException doesNotFit(Object value, String type, String field) {
    return new ArithmeticException(field + ": " + value + " does not fit in " + type);
  }
}
