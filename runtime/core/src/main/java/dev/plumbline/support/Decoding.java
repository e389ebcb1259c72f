package dev.plumbline.support;

import dev.plumbline.internal.InliningHack;
import dev.plumbline.numbers.EngineeringNotation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The checks and reads of generated decoders, which throw a {@link Fault}. Each test for too few
 * bytes is the one that the buffer makes next, so that the JIT compiler keeps only one of the two.
 * The reads that take no field name are for bytes that are known to be there.
 */
public final class Decoding {
  static {
    InliningHack.resolveSignatures();
  }

  private Decoding() {}

  /** Gives the buffer an order. Asking first is quicker than writing the order it has already. */
  public static ByteBuffer order(ByteBuffer in, ByteOrder order) {
    if (in.order() != order) {
      in.order(order);
    }
    return in;
  }

  public static long int8(ByteBuffer in) {
    return in.get();
  }

  public static long int8(ByteBuffer in, String field) {
    return int8(need(in, 1, field));
  }

  public static long uint8(ByteBuffer in) {
    return in.get() & 0xFF;
  }

  public static long uint8(ByteBuffer in, String field) {
    return uint8(need(in, 1, field));
  }

  public static long int16(ByteBuffer in) {
    return in.getShort();
  }

  public static long int16(ByteBuffer in, String field) {
    return int16(need(in, 2, field));
  }

  public static long uint16(ByteBuffer in) {
    return in.getShort() & 0xFFFF;
  }

  public static long uint16(ByteBuffer in, String field) {
    return uint16(need(in, 2, field));
  }

  public static long int32(ByteBuffer in) {
    return in.getInt();
  }

  public static long int32(ByteBuffer in, String field) {
    return int32(need(in, 4, field));
  }

  public static long uint32(ByteBuffer in) {
    return in.getInt() & 0xFFFF_FFFFL;
  }

  public static long uint32(ByteBuffer in, String field) {
    return uint32(need(in, 4, field));
  }

  public static long int64(ByteBuffer in) {
    return in.getLong();
  }

  public static long int64(ByteBuffer in, String field) {
    return int64(need(in, 8, field));
  }

  public static long uint64(ByteBuffer in) {
    return in.getLong();
  }

  public static long uint64(ByteBuffer in, String field) {
    return uint64(need(in, 8, field));
  }

  public static float float32(ByteBuffer in) {
    return in.getFloat();
  }

  public static float float32(ByteBuffer in, String field) {
    return float32(need(in, 4, field));
  }

  public static double float64(ByteBuffer in) {
    return in.getDouble();
  }

  public static double float64(ByteBuffer in, String field) {
    return float64(need(in, 8, field));
  }

  public static double engineering(ByteBuffer in, EngineeringNotation notation, String field) {
    need(in, notation.size(), field);
    try {
      return notation.decode(in);
    } catch (IllegalArgumentException e) {
      throw Fault.refused(e, in.position(), field);
    }
  }

  /** The standard time stamp, in microseconds. */
  public static long timestamp(ByteBuffer in, String field) {
    int at = in.position();
    long seconds = need(in, 12, field).getLong();
    int micros = in.getInt();
    if (micros < 0 || micros > 999_999) {
      throw Fault.reading(field, at + 8, micros + " microseconds is not from 0 to 999999");
    }
    long total = seconds * 1_000_000 + micros;
    if (Math.floorDiv(total, 1_000_000) != seconds) {
      throw Fault.reading(field, at, seconds + " seconds is beyond 64 bits of microseconds");
    }
    return total;
  }

  /** The {@code uint64} just read, if arithmetic on a long can take it. */
  public static long positive(long value, ByteBuffer in, String field) {
    if (value < 0) {
      throw Fault.reading(field, in.position() - 8, Long.toUnsignedString(value) + " is too large");
    }
    return value;
  }

  /** The raw number of {@code size} bytes just read, if it is within its field's valid range. */
  public static long valid(
      long raw, long min, long max, String range, ByteBuffer in, int size, String field) {
    if (raw < min || raw > max) {
      throw invalid(raw, range, in.position() - size, field);
    }
    return raw;
  }

  public static double valid(
      double raw, double min, double max, String range, ByteBuffer in, int size, String field) {
    if (!(raw >= min && raw <= max)) {
      throw invalid(raw, range, in.position() - size, field);
    }
    return raw;
  }

  private static Fault invalid(Object raw, String range, int position, String field) {
    return Fault.reading(
        field, position, "the raw value " + raw + " is outside the valid range " + range);
  }

  /** The constant for the code of {@code size} bytes just read, if there is one. */
  public static <E> E constant(
      @Nullable E constant, long code, ByteBuffer in, int size, String field) {
    if (constant == null) {
      throw Fault.reading(field, in.position() - size, code + " is not one of its codes");
    }
    return constant;
  }

  /** A number of elements, each of {@code size} bytes or more, if that many can follow. */
  public static int length(ByteBuffer in, long count, int max, int size, String field) {
    if (count < 0 || count > max) {
      throw Fault.reading(field, in.position(), "the length " + count + " is not from 0 to " + max);
    }
    need(in, count * size, field);
    return (int) count;
  }

  public static byte[] bytes(ByteBuffer in, int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  public static void skip(ByteBuffer in, int count, String field) {
    need(in, count, field).position(in.position() + count);
  }

  public static void skipRest(ByteBuffer in) {
    if (in.hasRemaining()) {
      in.position(in.limit());
    }
  }

  /** Reads bytes that must equal some Latin-1 text. */
  public static void prefix(ByteBuffer in, String bytes) {
    expect(in, bytes, "prefix");
  }

  public static void suffix(ByteBuffer in, String bytes) {
    expect(in, bytes, "suffix");
  }

  private static void expect(ByteBuffer in, String bytes, String noun) {
    need(in, bytes.length(), "");
    for (int i = 0; i < bytes.length(); i++) {
      int found = in.get() & 0xFF;
      if (found != bytes.charAt(i)) {
        String problem = "the %s has 0x%02X in place of 0x%02X";
        throw Fault.reading(
            "", in.position() - 1, problem.formatted(noun, found, (int) bytes.charAt(i)));
      }
    }
  }

  /** Reads the encapsulation header, gives the buffer its order, and returns where it ends. */
  public static int cdrHeader(ByteBuffer in) {
    int at = in.position();
    int kind = need(in, 4, "").order(ByteOrder.BIG_ENDIAN).getInt() >>> 16;
    if (kind > 1) {
      throw Fault.reading("", at, "the encapsulation 0x%04X is not plain CDR".formatted(kind));
    }
    return in.order(kind == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).position();
  }

  /** Skips padding. If that is cut short, the read that follows says so. */
  public static void align(ByteBuffer in, int origin, int size) {
    in.position(in.position() + Math.min((origin - in.position()) & (size - 1), in.remaining()));
  }

  /** A MAVLink payload at its full size: the buffer, or a copy with zeros added. */
  public static ByteBuffer zeroFilled(ByteBuffer in, int size) {
    if (in.remaining() >= size) {
      return in;
    }
    byte[] bytes = new byte[size];
    in.get(in.position(), bytes, 0, in.remaining());
    return ByteBuffer.wrap(bytes);
  }

  /**
   * Skips what remains, if the whole is as long as its sender would estimate, or up to {@code
   * allowed} bytes longer. rmw_fastrtps never writes that surplus, so it may hold anything.
   */
  public static void skipSurplus(ByteBuffer in, long estimate, int allowed) {
    if (in.limit() >= estimate && in.limit() - estimate <= allowed) {
      skipRest(in);
    }
  }

  /** Refuses more bytes after a message than its format allows. */
  public static void end(ByteBuffer in, int allowed, String message) {
    if (in.remaining() > allowed) {
      throw Fault.decoding(
          Fault.reading("", in.position(), in.remaining() + " more bytes follow the message"),
          0,
          message);
    }
  }

  static ByteBuffer need(ByteBuffer in, int size, String field) {
    if (in.limit() - in.position() < size) {
      throw truncated(in, size, field);
    }
    return in;
  }

  private static void need(ByteBuffer in, long size, String field) {
    if (in.remaining() < size) {
      throw truncated(in, size, field);
    }
  }

  private static Fault truncated(ByteBuffer in, long size, String field) {
    return Fault.reading(
        field, in.position(), "needs " + size + " bytes, but " + in.remaining() + " remain");
  }
}
