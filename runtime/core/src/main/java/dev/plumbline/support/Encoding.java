package dev.plumbline.support;

import dev.plumbline.internal.InliningHack;
import dev.plumbline.internal.QuickRounding;
import dev.plumbline.numbers.EngineeringNotation;
import dev.plumbline.numbers.ScaledInteger;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The checks and writes of generated encoders. None allocates unless it throws a {@link Fault}. */
public final class Encoding {
  static {
    InliningHack.resolveSignatures();
  }

  private Encoding() {}

  public static <T> T required(@Nullable T value, String field) {
    if (value == null) {
      throw Fault.writing(field, "null, but the field is not optional");
    }
    return value;
  }

  /** The value, if it is within a wire type's range, which has a power of two of values. */
  public static long fit(long value, long min, long max, String field) {
    if (((value - min) & ~(max - min)) != 0) {
      throw doesNotFit(value, min, max, field);
    }
    return value;
  }

  /** The nearest integer, with ties away from zero, if it is within a wire type's range. */
  public static long round(double value, long min, long max, String field) {
    return QuickRounding.holds(value, min, max)
        ? QuickRounding.nearest(value)
        : roundWithCare(value, min, max, field);
  }

  private static long roundWithCare(double value, long min, long max, String field) {
    long whole = Narrow.nearest(value);
    if (!(value >= -0x1p63 && value < 0x1p63) || whole < min || whole > max) {
      throw doesNotFit(value, min, max, field);
    }
    return whole;
  }

  private static Fault doesNotFit(Object value, long min, long max, String field) {
    return Fault.writing(
        field, value + ", in the wire's unit, is outside the range " + min + " to " + max);
  }

  public static long scaled(ScaledInteger limits, double value, String field) {
    try {
      return limits.encode(value);
    } catch (IllegalArgumentException e) {
      throw Fault.refused(e, 0, field);
    }
  }

  /** The value, unless the receiver would take it for "unknown". */
  public static long known(long value, long unknown, String field) {
    if (value == unknown) {
      throw meansUnknown(value, field);
    }
    return value;
  }

  public static double known(double value, double unknown, String field) {
    if (value == unknown || (Double.isNaN(value) && Double.isNaN(unknown))) {
      throw meansUnknown(value, field);
    }
    return value;
  }

  /** The value, unless it is in a range of codes that mean "unknown". */
  public static long known(long value, long min, long max, String field) {
    if (value >= min && value <= max) {
      throw meansUnknown(value, field);
    }
    return value;
  }

  /** The raw number, if it is within its field's valid range. */
  public static long valid(long raw, long min, long max, String range, String field) {
    if (raw < min || raw > max) {
      throw invalid(raw, range, field);
    }
    return raw;
  }

  public static double valid(double raw, double min, double max, String range, String field) {
    if (!(raw >= min && raw <= max)) {
      throw invalid(raw, range, field);
    }
    return raw;
  }

  private static Fault invalid(Object raw, String range, String field) {
    return Fault.writing(
        field, "it would be sent as " + raw + ", which is outside the valid range " + range);
  }

  private static Fault meansUnknown(Object value, String field) {
    return Fault.writing(field, "it would be sent as " + value + ", which means unknown");
  }

  public static void engineering(
      ByteBuffer out, EngineeringNotation notation, double value, String field) {
    try {
      notation.encode(value, out);
    } catch (IllegalArgumentException e) {
      throw Fault.refused(e, 0, field);
    }
  }

  public static void timestamp(ByteBuffer out, long microseconds) {
    out.putLong(Math.floorDiv(microseconds, 1_000_000));
    out.putInt(Math.floorMod(microseconds, 1_000_000));
  }

  /** Refuses a length other than the one that the layout, or another field, gives. */
  public static void exactly(int length, long expected, String field) {
    if (length != expected) {
      throw Fault.writing(field, "the length is " + length + ", but must be " + expected);
    }
  }

  public static int atMost(int length, int max, String field) {
    if (length > max) {
      throw Fault.writing(field, "the length is " + length + ", but may be at most " + max);
    }
    return length;
  }

  /** Moves past bytes that are about to be written at their indices, and returns the first. */
  public static int reserve(ByteBuffer out, int count) {
    int at = out.position();
    if (out.limit() - at < count) {
      throw new BufferOverflowException();
    }
    out.position(at + count);
    return at;
  }

  public static void zeros(ByteBuffer out, int count) {
    fill(out, count, 0);
  }

  public static void fill(ByteBuffer out, int count, int octet) {
    for (int i = 0; i < count; i++) {
      out.put((byte) octet);
    }
  }

  /** Writes bytes given as Latin-1 text. */
  public static void prefix(ByteBuffer out, String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      out.put((byte) bytes.charAt(i));
    }
  }

  /** Writes the encapsulation header for the buffer's order, and returns where it ends. */
  public static int cdrHeader(ByteBuffer out) {
    out.put((byte) 0).put((byte) (out.order() == ByteOrder.LITTLE_ENDIAN ? 1 : 0));
    return out.putShort((short) 0).position();
  }

  /** Pads to a multiple of {@code size}, a power of two, counted from {@code origin}. */
  public static void align(ByteBuffer out, int origin, int size) {
    zeros(out, (origin - out.position()) & (size - 1));
  }

  public static long aligned(long offset, int size) {
    return (offset + size - 1) & -size;
  }

  /** The size of a whole message, if a buffer can hold it. */
  public static int size(long bytes) {
    if (bytes > Integer.MAX_VALUE - 8) {
      throw Fault.writing("", "it takes " + bytes + " bytes, which is more than a buffer holds");
    }
    return (int) bytes;
  }
}
