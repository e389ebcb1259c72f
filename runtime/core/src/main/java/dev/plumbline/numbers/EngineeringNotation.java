package dev.plumbline.numbers;

import dev.plumbline.annotations.Unit;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * The engineering notation of DRDC TR 2005-228, section 6.3.5: a sign byte, a whole part, a decimal
 * fraction, and the ASCII letter of an SI prefix. So −0.0125 is −12.5000 m in format B.
 *
 * <p>The two integers are unsigned and in the buffer's byte order. A call that throws leaves the
 * buffer as it was. The methods that take a buffer allocate nothing.
 */
public enum EngineeringNotation {
  /** 4 bytes: 8-bit integers, a whole part up to 255, and 2 decimals. */
  A(1, 2, 255),
  /** 6 bytes: 16-bit integers, a whole part up to 999, and 4 decimals. */
  B(2, 4, 999),
  /** 10 bytes: 32-bit integers, a whole part up to 999, and 9 decimals. */
  C(4, 9, 999);

  /** The letters for 10^-24, 10^-21 and so on, and the nearest doubles to those powers. */
  private static final String PREFIXES = "yzafpnum kMGTPEZY";

  private static final double[] SIZES = {
    1e-24, 1e-21, 1e-18, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18, 1e21,
    1e24
  };

  /** The letters for 10^-2 to 10^2, which are read but not written. */
  private static final String SMALL_PREFIXES = "cd\0th";

  private final int width;
  private final int decimals;
  private final int maxWhole;
  private final long one;

  EngineeringNotation(int width, int decimals, int maxWhole) {
    this.width = width;
    this.decimals = decimals;
    this.maxWhole = maxWhole;
    this.one = (long) powerOfTen(decimals);
  }

  /** The number of bytes in a value. */
  public int size() {
    return 2 + 2 * width;
  }

  /**
   * Writes a value at the buffer's position, and moves past it.
   *
   * @throws BufferOverflowException if fewer than {@link #size} bytes remain
   * @see #encode(double, ByteBuffer, int)
   */
  public void encode(@Unit("$U") double value, ByteBuffer buffer) {
    if (buffer.remaining() < size()) {
      throw new BufferOverflowException();
    }
    encode(value, buffer, buffer.position());
    buffer.position(buffer.position() + size());
  }

  /**
   * Writes a value at an index, with the smallest power of 1000 at which it fits once its exact
   * binary value is rounded half to even. Whatever rounds to zero is written as +0 with no prefix.
   *
   * @throws IllegalArgumentException if the value is NaN, or too large even for yotta
   * @throws IndexOutOfBoundsException if the bytes are not all within the buffer's limit
   */
  public void encode(@Unit("$U") double value, ByteBuffer buffer, int index) {
    Objects.checkFromIndexSize(index, size(), buffer.limit());
    double magnitude = Math.abs(value);
    for (int prefix = 0; prefix < SIZES.length; prefix++) {
      // This rough test only passes over prefixes that the exact one would refuse too.
      if (magnitude < (maxWhole + 1) * SIZES[prefix]) {
        long digits = DecimalRounding.round(magnitude, decimals - exponent(prefix));
        if (digits / one <= maxWhole) {
          buffer.put(index, (byte) (value < 0 && digits != 0 ? 1 : 0));
          put(buffer, index + 1, digits / one);
          put(buffer, index + 1 + width, digits % one);
          buffer.put(index + size() - 1, (byte) (digits == 0 ? ' ' : PREFIXES.charAt(prefix)));
          return;
        }
      }
    }
    throw new IllegalArgumentException(
        "engineering notation %s cannot hold %s: it must round to less than %se24 in size"
            .formatted(this, value, maxWhole + 1));
  }

  /**
   * Reads a value at the buffer's position, and moves past it.
   *
   * @throws BufferUnderflowException if fewer than {@link #size} bytes remain
   * @see #decode(ByteBuffer, int)
   */
  public @Unit("$U") double decode(ByteBuffer buffer) {
    if (buffer.remaining() < size()) {
      throw new BufferUnderflowException();
    }
    double value = decode(buffer, buffer.position());
    buffer.position(buffer.position() + size());
    return value;
  }

  /**
   * The value at an index. Any whole part and any of the standard's prefixes is read, and the sign
   * may also be one of the characters {@code + - 0 1}. For what {@code encode} writes with the
   * prefixes from pico up, the result is the nearest double; otherwise it is within 2 ulp.
   *
   * @throws IllegalArgumentException if the sign, the fraction or the prefix is not valid
   * @throws IndexOutOfBoundsException if the bytes are not all within the buffer's limit
   */
  public @Unit("$U") double decode(ByteBuffer buffer, int index) {
    Objects.checkFromIndexSize(index, size(), buffer.limit());
    int sign = buffer.get(index) & 0xFF;
    boolean negative = sign == 1 || sign == '1' || sign == '-';
    if (!negative && sign != 0 && sign != '0' && sign != '+') {
      throw invalid(index, "0x%02X is not a sign".formatted(sign));
    }
    long fraction = get(buffer, index + 1 + width);
    if (fraction >= one) {
      throw invalid(
          index + 1 + width, "the fraction " + fraction + " has more than " + decimals + " digits");
    }
    long digits = get(buffer, index + 1) * one + fraction;
    double magnitude = scale((double) digits, exponentAt(buffer, index + size() - 1) - decimals);
    return negative && digits != 0 ? -magnitude : magnitude;
  }

  /** A value as {@link #size} bytes, little-endian as in JAUS. */
  public byte[] toBytes(@Unit("$U") double value) {
    byte[] bytes = new byte[size()];
    encode(value, ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), 0);
    return bytes;
  }

  /**
   * Reads the form that {@link #toBytes} writes.
   *
   * @throws IllegalArgumentException unless there are {@link #size} bytes, and they are valid
   */
  public @Unit("$U") double fromBytes(byte[] bytes) {
    if (bytes.length != size()) {
      throw new IllegalArgumentException(
          "engineering notation " + this + " has " + size() + " bytes, not " + bytes.length);
    }
    return decode(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), 0);
  }

  private int exponentAt(ByteBuffer buffer, int index) {
    int letter = buffer.get(index) & 0xFF;
    int prefix = PREFIXES.indexOf(letter);
    if (prefix >= 0) {
      return exponent(prefix);
    }
    int small = SMALL_PREFIXES.indexOf(letter);
    if (small < 0) {
      throw invalid(index, "0x%02X is not a prefix".formatted(letter));
    }
    return small - 2;
  }

  private static int exponent(int prefix) {
    return 3 * prefix - 24;
  }

  /**
   * Powers of ten are exact up to 10^22, so each step rounds once, and alike on any IEEE machine.
   */
  private static double scale(double digits, int exponent) {
    int first = Math.min(Math.abs(exponent), 22);
    double power = powerOfTen(first);
    double rest = powerOfTen(Math.abs(exponent) - first);
    return exponent < 0 ? digits / power / rest : digits * power * rest;
  }

  private static double powerOfTen(int exponent) {
    double power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= 10;
    }
    return power;
  }

  private void put(ByteBuffer buffer, int index, long value) {
    switch (width) {
      case 1 -> buffer.put(index, (byte) value);
      case 2 -> buffer.putShort(index, (short) value);
      default -> buffer.putInt(index, (int) value);
    }
  }

  private long get(ByteBuffer buffer, int index) {
    return switch (width) {
      case 1 -> Byte.toUnsignedLong(buffer.get(index));
      case 2 -> Short.toUnsignedLong(buffer.getShort(index));
      default -> Integer.toUnsignedLong(buffer.getInt(index));
    };
  }

  private IllegalArgumentException invalid(int index, String cause) {
    return new IllegalArgumentException(
        "engineering notation " + this + ", byte " + index + ": " + cause);
  }
}
