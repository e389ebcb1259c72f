package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the fields of one record, and refuses one that does not fit with those before it. */
final class FieldCollector {
  private final Format format;
  private final @Nullable WireSlot presence;
  private final List<Field> fields = new ArrayList<>();
  private long presenceBits;
  private long wordBits;
  private long size;
  private long wordAt;
  private boolean fixed = true;

  /** Whether a field was refused, so that later ones may lack what they refer to. */
  private boolean incomplete;

  FieldCollector(Format format, @Nullable WireSlot presence) {
    this.format = format;
    this.presence = presence;
  }

  void skip() {
    incomplete = true;
  }

  void add(String name, Shape shape, WireSpec spec) {
    int reserved = spec.number("reserved", 0);
    if (reserved < 0) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT, "follows " + reserved + " reserved bytes", "make that 0 or more");
    }
    Shape sent = shape;
    if (shape instanceof Shape.IfPresent optional) {
      takePresenceBit(optional.bit(), spec);
      sent = optional.present();
    }
    if (sent instanceof Shape.Repeated repeated && repeated.extent() instanceof Extent.ByField by) {
      requireCount(by.field(), spec);
    }
    boolean sharesWord =
        shape instanceof Shape.Scalar scalar && takeBits(scalar.slot(), reserved, spec);
    long at = sharesWord ? wordAt : (presence == null ? 0 : presence.size()) + size + reserved;
    requireOffset(at, spec);
    wordAt = at;
    fixed &= Sizes.isFixed(new Lowering(format).lower(shape, name));
    Field field =
        new Field(name, wireName(name, spec), shape, reserved, sharesWord, spec.has("extension"));
    if (!field.extension() && fields.stream().anyMatch(Field::extension)) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "follows an extension, but is not one",
          "give its @Wire 'extension = true', or move it up");
    }
    long bytes = sharesWord ? 0 : reserved + Sizes.end(new Lowering(format).lower(sent, name), 0);
    if (size + bytes > format.maxSize()) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "takes the message past the %s bytes that %s allows"
              .formatted(format.maxSize(), format.label()),
          "shorten it, or split the message");
    }
    size += bytes;
    fields.add(field);
  }

  Shape.Struct struct(TaggedType type) {
    List<String> components = fields.stream().map(Field::name).toList();
    return new Shape.Struct(type, presence, format.order(List.copyOf(fields)), components);
  }

  private void requireOffset(long at, WireSpec spec) {
    int stated = spec.number("at", -1);
    if (!spec.has("at") || incomplete || (fixed && stated == at)) {
      return;
    }
    throw spec.refusal(
        Key.MESSAGE_LAYOUT,
        (fixed ? "is at byte " + at + " of its record" : "follows a field whose size varies")
            + ", but states at = "
            + stated,
        !fixed
            ? "remove 'at'"
            : stated > at
                ? "add the missing field or 'reserved' bytes; if bit fields before it are in separate words, give each word's first its 'at'"
                : "correct the offset, or the types of the fields before it");
  }

  private String wireName(String component, WireSpec spec) {
    String stated = spec.text("name");
    String name = stated == null ? format.fieldName(component) : stated;
    if (name.isBlank() || (format instanceof Mavlink && !name.matches("\\w+"))) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "is called '" + name + "', which is not a name in " + format.label(),
          "give its @Wire the 'name' in the specification");
    }
    if (fields.stream().anyMatch(field -> field.wireName().equals(name))) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT, "is called '" + name + "', as another field is", "rename one");
    }
    return name;
  }

  private void takePresenceBit(int bit, WireSpec spec) {
    if (presence == null) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "has a presence bit, but its record has no presence vector",
          "put @PresenceVector on the record");
    }
    boolean exists = bit >= 0 && bit < presence.bits();
    if (!exists || (presenceBits >> bit & 1) != 0) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "has the presence bit %s, which %s"
              .formatted(bit, exists ? "is taken" : presence + " does not have"),
          "give it a free one from 0 to " + (presence.bits() - 1));
    }
    presenceBits |= 1L << bit;
  }

  private void requireCount(String name, WireSpec spec) {
    for (Field field : fields) {
      if (field.name().equals(name)
          && field.shape() instanceof Shape.Quantity count
          && count.type().form() == TaggedType.Form.PRIMITIVE
          && count.primitive().isInteger()) {
        return;
      }
    }
    if (!incomplete) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "is counted by '" + name + "', which is not an earlier integer field",
          "name a byte, short, int or long that comes before it in the record");
    }
  }

  /** Returns whether the slot is in the word of the field before it. */
  private boolean takeBits(WireSlot slot, int reserved, WireSpec spec) {
    if (!slot.isBitField()) {
      return false;
    }
    Field last = fields.isEmpty() ? null : fields.get(fields.size() - 1);
    WireSlot before =
        last != null && reserved == 0 && last.isBitField()
            ? ((Shape.Scalar) last.shape()).slot()
            : null;
    boolean placed = spec.has("at");
    boolean follows =
        before != null
            && (placed
                ? before.size() == slot.size() && spec.number("at", -1) == wordAt
                : before.type() == slot.type());
    long reused = follows ? wordBits & slot.mask() : 0;
    long ends = 1L | 1L << (8 * slot.size() - 1);
    if (reused != 0 && (placed || (reused & ends) == 0)) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "takes bit " + Long.numberOfTrailingZeros(reused) + ", which an earlier field has",
          "correct the bits; if it begins another word, give it that word's offset as 'at'");
    }
    boolean shares = follows && reused == 0;
    wordBits = (shares ? wordBits : 0) | slot.mask();
    return shares;
  }
}
