package dev.plumbline.processor.internal.schema;

import org.jspecify.annotations.Nullable;

/**
 * One field of a message.
 *
 * @param primitive null if its type is another message
 * @param type as its definition spells it, without bounds; for a message, that one's full name
 * @param length of an array or a bounded sequence
 * @param textLength the most bytes or characters of a string; 0 for any number
 * @param notes what only some fields have
 */
record Field(
    Place place,
    String name,
    String doc,
    @Nullable Primitive primitive,
    String type,
    Arity arity,
    int length,
    int textLength,
    Notes notes) {
  /** How many values it holds. */
  enum Arity {
    ONE,
    ARRAY,
    BOUNDED,
    UNBOUNDED
  }

  /**
   * What a definition says beside the layout. Each text may be empty.
   *
   * @param unit in Plumbline's spelling
   * @param codes the name of the MAVLink enum that lists its values
   * @param invalid MAVLink's attribute of that name
   */
  record Notes(String unit, String codes, String invalid, boolean extension) {
    static Notes ofUnit(String unit) {
      return new Notes(unit, "", "", false);
    }
  }

  /** This text field as an array of its bytes. */
  Field asBytes() {
    return new Field(place, name, doc, Primitive.CHAR, type, Arity.ARRAY, textLength, 0, notes);
  }
}
