package dev.plumbline.processor.internal.convert;

import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Java's primitive types. To a conversion, {@code char} and {@code boolean} are not numbers. */
public enum Primitive {
  BYTE("Byte", 8),
  SHORT("Short", 16),
  INT("Integer", 32),
  LONG("Long", 64),
  FLOAT("Float", 32),
  DOUBLE("Double", 64),
  CHAR("Character", 16),
  BOOLEAN("Boolean", 1);

  private final String box;
  private final int bits;

  Primitive(String box, int bits) {
    this.box = box;
    this.bits = bits;
  }

  /** The primitive that a type is or boxes, if any. */
  public static @Nullable Primitive of(TaggedType type) {
    for (Primitive primitive : values()) {
      if (type.name().equals(primitive.keyword())
          || type.name().equals("java.lang." + primitive.box)) {
        return primitive;
      }
    }
    return null;
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String box() {
    return box;
  }

  public int bits() {
    return bits;
  }

  public boolean isNumber() {
    return this != CHAR && this != BOOLEAN;
  }

  public boolean isInteger() {
    return isNumber() && this != FLOAT && this != DOUBLE;
  }
}
