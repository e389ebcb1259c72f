package dev.plumbline.processor.internal.pack.codec;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.pack.Slot;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Reads and writes the raw value of a slot, whose bytes are known to be there. */
public final class Slots {
  private static final BigInteger MILLION = BigInteger.valueOf(1_000_000);
  private static final String PREFIXES = "yzafpnum kMGTPEZY";

  /** The letters for 10^-2 to 10^2, which are read but not written. */
  private static final String SMALL_PREFIXES = "cd\0th";

  private Slots() {}

  /** Throws a {@link CodecException} if the bytes are no time stamp or engineering notation. */
  public static Number get(byte[] bytes, int at, Slot slot, boolean bigEndian) {
    if (slot.isInteger()) {
      long top = word(bytes, at, slot.size(), bigEndian) << (64 - slot.lowBit() - slot.bits());
      return slot.isSigned()
          ? BigInteger.valueOf(top >> (64 - slot.bits()))
          : unsigned(top >>> (64 - slot.bits()));
    }
    if (slot.isFloat()) {
      long bits = word(bytes, at, slot.size(), bigEndian);
      return slot.size() == 4
          ? (double) Float.intBitsToFloat((int) bits)
          : Double.longBitsToDouble(bits);
    }
    if (slot.type() != WireType.TIMESTAMP) {
      return engineering(bytes, at, slot.size() / 2 - 1, bigEndian);
    }
    long micros = word(bytes, at + 8, 4, bigEndian);
    if (micros > 999_999) {
      throw new CodecException((int) micros + " microseconds is not from 0 to 999999");
    }
    return BigInteger.valueOf(word(bytes, at, 8, bigEndian))
        .multiply(MILLION)
        .add(BigInteger.valueOf(micros));
  }

  /** Leaves the other bits of a word as they are. */
  public static void put(byte[] bytes, int at, Slot slot, boolean bigEndian, Number raw) {
    if (slot.isInteger()) {
      long others = word(bytes, at, slot.size(), bigEndian) & ~mask(slot);
      putWord(
          bytes,
          at,
          slot.size(),
          bigEndian,
          others | ((raw.longValue() << slot.lowBit()) & mask(slot)));
    } else if (slot.isFloat()) {
      long bits =
          slot.size() == 4
              ? Float.floatToIntBits(raw.floatValue())
              : Double.doubleToLongBits(raw.doubleValue());
      putWord(bytes, at, slot.size(), bigEndian, bits);
    } else if (slot.type() == WireType.TIMESTAMP) {
      putWord(bytes, at, 8, bigEndian, Math.floorDiv(raw.longValue(), 1_000_000));
      putWord(bytes, at + 8, 4, bigEndian, Math.floorMod(raw.longValue(), 1_000_000));
    } else {
      putEngineering(bytes, at, slot.size() / 2 - 1, bigEndian, raw.doubleValue());
    }
  }

  /** An integer's bits within its word. */
  static long mask(Slot slot) {
    return (-1L >>> (64 - slot.bits())) << slot.lowBit();
  }

  private static BigInteger unsigned(long bits) {
    return bits < 0
        ? BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(63)
        : BigInteger.valueOf(bits);
  }

  static long word(byte[] bytes, int at, int size, boolean bigEndian) {
    long word = 0;
    for (int i = 0; i < size; i++) {
      word = word << 8 | (bytes[at + (bigEndian ? i : size - 1 - i)] & 0xFF);
    }
    return word;
  }

  private static void putWord(byte[] bytes, int at, int size, boolean bigEndian, long word) {
    for (int i = 0; i < size; i++) {
      bytes[at + (bigEndian ? size - 1 - i : i)] = (byte) (word >> (8 * i));
    }
  }

  private static int decimals(int width) {
    return width == 4 ? 9 : 2 * width;
  }

  private static double engineering(byte[] bytes, int at, int width, boolean bigEndian) {
    int sign = "\0\1+-01".indexOf(bytes[at]);
    int letter = bytes[at + 1 + 2 * width];
    BigDecimal fraction =
        BigDecimal.valueOf(word(bytes, at + 1 + width, width, bigEndian), decimals(width));
    if (sign < 0 || fraction.intValue() > 0 || (PREFIXES + SMALL_PREFIXES).indexOf(letter) < 0) {
      throw new CodecException(
          "the sign, the fraction or the prefix is not that of engineering notation");
    }
    int exponent =
        PREFIXES.indexOf(letter) < 0
            ? SMALL_PREFIXES.indexOf(letter) - 2
            : 3 * PREFIXES.indexOf(letter) - 24;
    BigDecimal size =
        fraction
            .add(BigDecimal.valueOf(word(bytes, at + 1, width, bigEndian)))
            .scaleByPowerOfTen(exponent);
    return (sign % 2 == 0 ? size : size.negate()).doubleValue();
  }

  private static void putEngineering(
      byte[] bytes, int at, int width, boolean bigEndian, double value) {
    for (int prefix = 0; Double.isFinite(value) && prefix < PREFIXES.length(); prefix++) {
      BigDecimal size =
          new BigDecimal(Math.abs(value))
              .scaleByPowerOfTen(24 - 3 * prefix)
              .setScale(decimals(width), RoundingMode.HALF_EVEN);
      if (size.doubleValue() < (width == 1 ? 256 : 1000)) {
        bytes[at] = (byte) (value < 0 && size.signum() != 0 ? 1 : 0);
        putWord(bytes, at + 1, width, bigEndian, size.longValue());
        putWord(
            bytes,
            at + 1 + width,
            width,
            bigEndian,
            size.remainder(BigDecimal.ONE).movePointRight(decimals(width)).longValue());
        bytes[at + 1 + 2 * width] = (byte) (size.signum() == 0 ? ' ' : PREFIXES.charAt(prefix));
        return;
      }
    }
    throw new CodecException("engineering notation cannot hold " + value);
  }
}
