package dev.plumbline.processor.internal.message.layout;

import java.util.OptionalLong;

/**
 * The plan of one message.
 *
 * @param name its name in the specification
 * @param format its rules
 * @param id the JAUS command code or MAVLink id; -1 in other formats
 * @param bigEndian the order in which it is written
 * @param prefix constant bytes that come first, as Latin-1 text
 * @param body its fields
 */
public record MessageLayout(
    String name, Format format, int id, boolean bigEndian, String prefix, Shape.Struct body) {

  /** The bytes before the body: the prefix, or CDR's encapsulation header. */
  public int bodyOffset() {
    return format.aligns() ? 4 : prefix.length();
  }

  /** The size of every such message, if they are all one size. */
  public OptionalLong fixedSize() {
    return Sizes.isFixed(body)
        ? OptionalLong.of(bodyOffset() + Sizes.end(body, 0, format))
        : OptionalLong.empty();
  }
}
