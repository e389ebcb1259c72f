package dev.plumbline.processor.internal.message.layout;

/**
 * One component of a record, as it travels.
 *
 * @param name the component's name
 * @param wireName the name in the specification
 * @param shape what it is
 * @param reserved the zero bytes before it
 * @param sharesWord whether it is a bit field in the same word as the field before it
 * @param extension whether it is a MAVLink extension
 */
public record Field(
    String name,
    String wireName,
    Shape shape,
    int reserved,
    boolean sharesWord,
    boolean extension) {

  /** The path to a part of the record at a path, which is empty for the message itself. */
  public static String path(String record, String name) {
    return record.isEmpty() ? name : record + "." + name;
  }

  /** Whether this takes only some bits of a word. */
  public boolean isBitField() {
    return shape instanceof Shape.Scalar scalar && scalar.slot().isBitField();
  }
}
