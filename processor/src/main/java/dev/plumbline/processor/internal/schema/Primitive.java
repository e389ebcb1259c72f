package dev.plumbline.processor.internal.schema;

import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in types of both protocols. The numbers are named as in {@code WireType}. */
enum Primitive {
  BOOL("boolean", 1),
  INT8("int", 1),
  UINT8("int", 1),
  CHAR("int", 1),
  INT16("int", 2),
  UINT16("int", 2),
  INT32("int", 4),
  UINT32("long", 4),
  INT64("long", 8),
  UINT64("long", 8),
  FLOAT32("float", 4),
  FLOAT64("double", 8),
  STRING("java.lang.String", 1),
  WSTRING("", 4);

  final String javaType;
  final int size;

  Primitive(String javaType, int size) {
    this.javaType = javaType;
    this.size = size;
  }

  static @Nullable Primitive named(String name) {
    return Stream.of(values())
        .filter(each -> each.name().toLowerCase(Locale.ROOT).equals(name))
        .findFirst()
        .orElse(null);
  }

  boolean isText() {
    return this == STRING || this == WSTRING;
  }

  boolean isFloat() {
    return this == FLOAT32 || this == FLOAT64;
  }

  boolean isNumber() {
    return this != BOOL && !isText();
  }

  boolean isUnsigned() {
    return this == CHAR || name().startsWith("U");
  }

  /**
   * An integer of this type as a Java literal. A negative one wraps if the type is unsigned, as in
   * C.
   */
  String literal(BigInteger value) {
    BigInteger wrapped =
        isUnsigned() && value.signum() < 0 ? value.mod(BigInteger.ONE.shiftLeft(8 * size)) : value;
    return wrapped.bitLength() < 32
        ? wrapped.toString()
        : wrapped.bitLength() < 64 ? wrapped + "L" : "0x" + wrapped.toString(16) + "L";
  }
}
