package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireType;
import java.util.Locale;

/**
 * The place of one number: a whole wire type, or some bits of one.
 *
 * @param type never {@code INFERRED}
 * @param lowBit the least significant bit that it takes
 * @param bits how many it takes
 */
public record WireSlot(WireType type, int lowBit, int bits) {
  public static WireSlot of(WireType type) {
    return new WireSlot(type, 0, 8 * sizeOf(type));
  }

  private static int sizeOf(WireType type) {
    return switch (type) {
      case INT8, UINT8, CHAR -> 1;
      case INT16, UINT16 -> 2;
      case INT32, UINT32, FLOAT32, ENGINEERING_A -> 4;
      case ENGINEERING_B -> 6;
      case INT64, UINT64, FLOAT64 -> 8;
      case ENGINEERING_C -> 10;
      case TIMESTAMP -> 12;
      case INFERRED -> throw new IllegalArgumentException("no type was inferred");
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
    return label().contains("int");
  }

  public boolean isUnsigned() {
    return label().startsWith("uint");
  }

  public boolean isFloat() {
    return type.name().startsWith("FLOAT");
  }

  public boolean isEngineering() {
    return type.name().startsWith("ENGINEERING");
  }

  public boolean isCType() {
    return isInteger() || isFloat();
  }

  /** Whether its value is a whole number: an integer, or a time stamp's microseconds. */
  public boolean isWhole() {
    return isInteger() || type == WireType.TIMESTAMP;
  }

  /** Whether it has values from 2⁶³, which a long holds only as bits. */
  public boolean exceedsLong() {
    return isUnsigned() && bits == 64;
  }

  /** The least whole number that it holds. */
  public long min() {
    return isUnsigned() ? 0 : -max() - 1;
  }

  /** The greatest whole number that both it and a long hold. */
  public long max() {
    return Long.MAX_VALUE >> (63 - Math.min(isUnsigned() ? bits : bits - 1, 63));
  }

  /** Its bits within the word. */
  public long mask() {
    return (-1L >>> (64 - bits)) << lowBit;
  }

  /** The name of the C type, of a slot that is one. */
  public String cType() {
    return isFloat() ? size() == 4 ? "float" : "double" : label() + "_t";
  }

  /** The type as users read it: {@code uint16}. */
  public String label() {
    return (type == WireType.CHAR ? WireType.UINT8 : type).name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return isBitField() ? bits + (bits == 1 ? " bit of " : " bits of ") + label() : label();
  }
}
