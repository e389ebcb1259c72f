package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.diff.Reading.Sort;
import java.math.BigInteger;

/**
 * What a field reads from a sender that does not know it, and so sends reserved bytes or none.
 *
 * @param missing whether that is no value
 * @param harmless whether that is no value, zero, false, empty or a listed code
 * @param outcome such as {@code reads as 0 m}
 */
record Filler(boolean missing, boolean harmless, String outcome) {
  static final Filler ABSENT = new Filler(true, true, "is absent");

  Filler(boolean harmless, String outcome) {
    this(false, harmless, outcome);
  }

  /** Each byte is {@code fill}. */
  static Filler of(PackField field, int fill) {
    Slot slot = field.slot();
    if (field.role() == Role.ARRAY) {
      boolean harmless =
          Placement.flatten(field.children()).stream().allMatch(row -> of(row, fill).harmless);
      return new Filler(harmless, "is read from bytes of 0x%02X".formatted(fill));
    }
    if (slot == null || !(slot.isInteger() || slot.isFloat())) {
      boolean harmless = field.role() == Role.RESERVED || (field.role() == Role.TEXT && fill == 0);
      return new Filler(
          harmless, harmless ? "reads as empty" : "is read from bytes of 0x%02X".formatted(fill));
    }
    long bits = (fill * 0x0101010101010101L) >>> slot.lowBit();
    if (field.role() == Role.FLAGS || field.role() == Role.PRESENCE) {
      boolean empty =
          field.values().codes().stream().noneMatch(flag -> (bits >>> flag.code() & 1) != 0);
      return new Filler(empty, empty ? "reads as empty" : "reads with bits set that nobody meant");
    }
    Number raw;
    if (slot.isInteger()) {
      raw = Reading.raw(BigInteger.valueOf(bits), slot);
    } else {
      raw = slot.size() == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }
    Reading read = Reading.of(field, raw);
    boolean nothing =
        Double.isNaN(raw.doubleValue()) || Scale.sent(field).apply(raw.doubleValue()) == 0;
    boolean harmless =
        read.sort() == Sort.MISSING
            || (read.sort() != Sort.REFUSED && (field.role() == Role.ENUM || nothing));
    return new Filler(read.sort() == Sort.MISSING, harmless, read.outcome());
  }
}
