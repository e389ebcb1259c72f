package dev.plumbline.processor.internal.pack;

import dev.plumbline.annotations.WireType;
import java.math.BigInteger;
import java.util.Locale;

/**
 * Where one number travels.
 *
 * @param type of the number, or of the word that it is part of
 * @param lowBit its least significant bit
 * @param bits how many it takes
 * @param sharesWord whether it is in the same word as the field before
 */
public record Slot(WireType type, int lowBit, int bits, boolean sharesWord) {
  static Slot read(Node row) {
    WireType type = row.at("wireType").constant(WireType.class);
    if (type == WireType.INFERRED || type == WireType.CHAR) {
      throw row.at("wireType").expected("a type that can be sent");
    }
    Slot whole = of(type);
    if (!whole.isInteger()) {
      return whole;
    }
    int low = row.at("lowBit").or(0, bit -> (int) bit.whole(0, whole.bits - 1));
    int bits = row.at("bits").or(whole.bits - low, n -> (int) n.whole(1, whole.bits - low));
    return new Slot(type, low, bits, row.at("sharesWord").flag() && bits < whole.bits);
  }

  public static Slot of(WireType type) {
    return new Slot(type, 0, 8 * sizeOf(type), false);
  }

  private static int sizeOf(WireType type) {
    return switch (type) {
      case INT16, UINT16 -> 2;
      case INT32, UINT32, FLOAT32, ENGINEERING_A -> 4;
      case ENGINEERING_B -> 6;
      case INT64, UINT64, FLOAT64 -> 8;
      case ENGINEERING_C -> 10;
      case TIMESTAMP -> 12;
      default -> 1;
    };
  }

  /** The bytes of the whole type. */
  public int size() {
    return sizeOf(type);
  }

  public boolean isBitField() {
    return bits < 8 * size();
  }

  public boolean isInteger() {
    return type.name().contains("INT");
  }

  public boolean isSigned() {
    return !type.name().startsWith("UINT");
  }

  public boolean isFloat() {
    return type == WireType.FLOAT32 || type == WireType.FLOAT64;
  }

  /** Whether its raw value is a whole number: an integer, or a time stamp's microseconds. */
  public boolean isWhole() {
    return isInteger() || type == WireType.TIMESTAMP;
  }

  /** The least whole number that it holds. */
  public BigInteger min() {
    return isSigned() ? max().not() : BigInteger.ZERO;
  }

  /** The greatest whole number that it holds. */
  public BigInteger max() {
    return BigInteger.ONE
        .shiftLeft(Math.min(bits, 64) - (isSigned() ? 1 : 0))
        .subtract(BigInteger.ONE);
  }

  /** Such as {@code uint16}. */
  public String label() {
    return type.name().toLowerCase(Locale.ROOT);
  }
}
