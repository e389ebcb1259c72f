package dev.plumbline.processor.internal.message.c;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.Sizes;
import dev.plumbline.processor.internal.message.layout.WireSlot;

/** Writes the function that unpacks one use of a record, into a struct that is all zeros. */
final class Unpacker {
  private final CFunctions functions;
  private final Shape.Struct struct;
  private final CCode code;

  Unpacker(CFunctions functions, Shape.Struct struct, CCode code) {
    this.functions = functions;
    this.struct = struct;
    this.code = code;
  }

  void fields(String path) {
    if (struct.presence() != null) {
      boolean used = struct.fields().stream().anyMatch(f -> f.shape() instanceof Shape.IfPresent);
      CFunctions.enter(CNames.child(path, "(presence vector)"), 0, code);
      code.line(
          "%splumbline_get(c, %s);", used ? "uint64_t presence = " : "", struct.presence().size());
    }
    if (struct.fields().stream().anyMatch(Field::isBitField)) {
      code.line("uint64_t word;");
    }
    for (Field field : struct.fields()) {
      String place = CNames.child(path, field.name());
      if (field.sharesWord()) {
        code.line("if (c->status == PLUMBLINE_OK) c->place.field = %s;", CText.string(place));
      } else {
        CFunctions.enter(place, field.reserved(), code);
      }
      if (field.isBitField() && !field.sharesWord()) {
        code.line("word = plumbline_get(c, %s);", ((Shape.Scalar) field.shape()).slot().size());
      }
      read(field.shape(), functions.member(struct, field.name()), place);
    }
  }

  private void read(Shape shape, String member, String path) {
    if (shape instanceof Shape.IfPresent optional) {
      CMemberType.Maybe maybe = CMemberType.Maybe.of(optional.present(), optional.absence());
      code.line("if (presence & %s) {", CText.bits(1L << optional.bit()));
      read(optional.present(), maybe.value(member), path);
      endPresent(maybe, member);
    } else if (shape instanceof Shape.OrUnknown optional) {
      CMemberType.Maybe maybe = CMemberType.Maybe.of(optional.known(), optional.absence());
      code.line("{");
      code.line("%s raw = %s;", CConversions.rawType(optional.slot()), get(optional.slot()));
      code.line("if (%s) {", CConversions.isKnown(optional));
      assign(optional.known(), "raw", maybe.value(member), path);
      endPresent(maybe, member);
      code.line("}");
    } else if (shape instanceof Shape.Scalar scalar) {
      assign(scalar, get(scalar.slot()), member, path);
    } else if (shape instanceof Shape.Struct nested) {
      code.line("%s(c, &%s);", functions.reader(nested, path), member);
    } else if (shape instanceof Shape.Sequence sequence) {
      sequence(sequence, member, path);
    } else {
      text((Shape.Text) shape, member, path);
    }
  }

  private void endPresent(CMemberType.Maybe maybe, String member) {
    if (maybe.nanType() == null) {
      code.line("%s.present = true;", member);
    } else {
      code.line("} else {");
      code.line("%s = (%s)plumbline_nan();", member, maybe.nanType());
    }
    code.line("}");
  }

  private void assign(Shape.Scalar shape, String raw, String member, String path) {
    String value = "(" + raw + " != 0)";
    if (shape instanceof Shape.Quantity number) {
      value = CConversions.fromRaw(number, raw);
    } else if (shape instanceof Shape.Choice choice) {
      value = "%s(c, %s)".formatted(functions.checker(choice, path), raw);
    } else if (shape instanceof Shape.FlagSet flags) {
      value = "((uint64_t)%s & %s)".formatted(raw, CText.bits(CConversions.definedBits(flags)));
    }
    code.line("%s = (%s)%s;", member, CMemberType.type(shape), value);
  }

  /** An expression of the slot's {@link CConversions#rawType}. */
  private static String get(WireSlot slot) {
    if (slot.isEngineering()) {
      return "plumbline_get_engineering(c, " + (slot.size() / 2 - 1) + ")";
    }
    if (slot.type() == WireType.TIMESTAMP) {
      return "plumbline_get_stamp(c)";
    }
    String bits =
        slot.isBitField()
            ? "plumbline_bits(word, %s, %s)".formatted(slot.lowBit(), slot.bits())
            : "plumbline_get(c, " + slot.size() + ")";
    if (slot.isFloat()) {
      return "plumbline_%s_of(%s)".formatted(slot.cType(), bits);
    }
    return slot.isUnsigned() && !slot.exceedsLong()
        ? "(int64_t)" + bits
        : "plumbline_signed(%s, %s)".formatted(bits, slot.bits());
  }

  private void sequence(Shape.Sequence sequence, String member, String path) {
    Extent extent = sequence.extent();
    long each = Sizes.least(sequence.element(), functions.format());
    boolean fixed = extent instanceof Extent.Fixed;
    if (fixed) {
      code.line("plumbline_room(c, %s);", extent.max() * each);
    } else {
      length(extent, member + ".count", each, path);
    }
    CFunctions.loop(fixed ? "" + extent.max() : member + ".count", path, code);
    String item = member + (fixed ? "[i]" : ".items[i]");
    if (sequence.hasMarker()) {
      Shape.Scalar entry = (Shape.Scalar) sequence.element();
      code.line("%s raw = %s;", CConversions.rawType(entry.slot()), get(entry.slot()));
      assign(entry, "raw", item, path + "[]");
      code.line("if (i == 0 && raw == -1) %s = -1;", item);
    } else {
      read(sequence.element(), item, path + "[]");
    }
    code.line("}");
  }

  private void text(Shape.Text text, String member, String path) {
    Extent extent = text.extent();
    boolean utf8 = !functions.format().isLatin1();
    if (extent instanceof Extent.Fixed) {
      code.line("plumbline_get_padded(c, %s, %s, %s);", member, extent.max(), utf8);
    } else if (extent instanceof Extent.Terminated) {
      code.line(
          "plumbline_get_terminated(c, %s, %s, %s, %s);",
          member, functions.bounds(extent, path), utf8, functions.format().trailingBytes() == 0);
    } else {
      length(extent, member + ".length", 1, path);
      code.line("plumbline_get_text(c, %1$s.text, %1$s.length, %2$s);", member, utf8);
    }
  }

  private void length(Extent extent, String length, long each, String path) {
    String count =
        extent instanceof Extent.Counted counted
            ? "(uint64_t)" + get(counted.count())
            : functions.count(struct, (Extent.ByField) extent);
    code.line(
        "%s = plumbline_length(c, %s, %s, %s);",
        length, count, functions.bounds(extent, path), each);
  }
}
