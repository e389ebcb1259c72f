package dev.plumbline.processor.internal.message.c;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.util.List;

/** Writes the function that packs one use of a record. */
final class Packer {
  private final CFunctions functions;
  private final Shape.Struct struct;
  private final CCode code;

  Packer(CFunctions functions, Shape.Struct struct, CCode code) {
    this.functions = functions;
    this.struct = struct;
    this.code = code;
  }

  void fields(String path) {
    List<Field> fields = struct.fields();
    if (struct.presence() != null) {
      code.line("uint64_t presence = 0;");
      for (Field field : fields) {
        if (field.shape() instanceof Shape.IfPresent optional) {
          String present =
              CMemberType.Maybe.of(optional.present(), optional.absence())
                  .isPresent(functions.member(struct, field.name()));
          code.line("if (%s) presence |= %s;", present, CText.bits(1L << optional.bit()));
        }
      }
      CFunctions.enter(CNames.child(path, "(presence vector)"), 0, code);
      code.line("plumbline_put(c, presence, %s);", struct.presence().size());
    }
    if (fields.stream().anyMatch(Field::isBitField)) {
      code.line("uint64_t word;");
    }
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      String place = CNames.child(path, field.name());
      CFunctions.enter(place, field.reserved(), code);
      if (field.isBitField() && !field.sharesWord()) {
        code.line("word = 0;");
      }
      write(field.shape(), functions.member(struct, field.name()), place);
      if (field.isBitField() && (i + 1 == fields.size() || !fields.get(i + 1).sharesWord())) {
        code.line("plumbline_put(c, word, %s);", ((Shape.Scalar) field.shape()).slot().size());
      }
    }
  }

  private void write(Shape shape, String member, String path) {
    if (shape instanceof Shape.IfPresent optional) {
      CMemberType.Maybe maybe = CMemberType.Maybe.of(optional.present(), optional.absence());
      code.line("if (%s) {", maybe.isPresent(member));
      write(optional.present(), maybe.value(member), path);
      code.line("}");
    } else if (shape instanceof Shape.OrUnknown optional) {
      CMemberType.Maybe maybe = CMemberType.Maybe.of(optional.known(), optional.absence());
      String raw = raw(optional.known(), maybe.value(member), path);
      code.line("if (%s) {", maybe.isPresent(member));
      code.line("%s raw = %s;", CConversions.rawType(optional.slot()), raw);
      code.line("plumbline_check(c, %s, PLUMBLINE_RANGE);", CConversions.isKnown(optional));
      put(optional.slot(), "raw");
      code.line("} else {");
      put(optional.slot(), CConversions.sentinel(optional));
      code.line("}");
    } else if (shape instanceof Shape.Scalar scalar) {
      put(scalar.slot(), raw(scalar, member, path));
    } else if (shape instanceof Shape.Struct nested) {
      code.line("%s(c, &%s);", functions.writer(nested, path), member);
    } else if (shape instanceof Shape.Sequence sequence) {
      sequence(sequence, member, path);
    } else {
      text((Shape.Text) shape, member, path);
    }
  }

  private String raw(Shape.Scalar shape, String member, String path) {
    if (shape instanceof Shape.Quantity number) {
      return CConversions.toRaw(number, member);
    }
    if (shape instanceof Shape.Choice choice) {
      return "%s(c, (int64_t)%s)".formatted(functions.checker(choice, path), member);
    }
    return shape instanceof Shape.FlagSet flags
        ? "plumbline_flags(c, %s, %s)"
            .formatted(member, CText.bits(CConversions.definedBits(flags)))
        : member;
  }

  private void put(WireSlot slot, String raw) {
    if (slot.isBitField()) {
      code.line(
          "word |= plumbline_bits((uint64_t)%s, 0, %s) << %s;", raw, slot.bits(), slot.lowBit());
    } else if (slot.isEngineering()) {
      code.line("plumbline_put_engineering(c, %s, %s);", raw, slot.size() / 2 - 1);
    } else if (slot.type() == WireType.TIMESTAMP) {
      code.line("plumbline_put_stamp(c, %s);", raw);
    } else if (slot.isFloat()) {
      code.line("plumbline_put(c, plumbline_%s_bits(%s), %s);", slot.cType(), raw, slot.size());
    } else {
      code.line("plumbline_put(c, (uint64_t)%s, %s);", raw, slot.size());
    }
  }

  private void sequence(Shape.Sequence sequence, String member, String path) {
    boolean fixed = sequence.extent() instanceof Extent.Fixed;
    if (!fixed) {
      length(sequence.extent(), member + ".count", path);
    }
    CFunctions.loop(fixed ? "" + sequence.extent().max() : member + ".count", path, code);
    String item = member + (fixed ? "[i]" : ".items[i]");
    if (sequence.hasMarker()) {
      Shape.Scalar entry = (Shape.Scalar) sequence.element();
      put(entry.slot(), "i == 0 && %s == -1 ? -1 : %s".formatted(item, raw(entry, item, path)));
    } else {
      write(sequence.element(), item, path + "[]");
    }
    code.line("}");
  }

  private void text(Shape.Text text, String member, String path) {
    Extent extent = text.extent();
    boolean utf8 = !functions.format().isLatin1();
    if (extent instanceof Extent.Fixed) {
      code.line("plumbline_put_padded(c, %s, %s, %s);", member, extent.max(), utf8);
    } else if (extent instanceof Extent.Terminated) {
      code.line(
          "plumbline_put_terminated(c, %s, %s, %s);", member, functions.bounds(extent, path), utf8);
    } else {
      length(extent, member + ".length", path);
      code.line(
          "if (c->status == PLUMBLINE_OK) plumbline_put_text(c, %1$s.text, %1$s.length, %2$s);",
          member, utf8);
    }
  }

  private void length(Extent extent, String length, String path) {
    code.line("plumbline_count(c, %s, %s);", length, functions.bounds(extent, path));
    if (extent instanceof Extent.Counted counted) {
      put(counted.count(), length);
    } else if (extent instanceof Extent.ByField by) {
      code.line(
          "plumbline_check(c, %s == %s, PLUMBLINE_LENGTH);", length, functions.count(struct, by));
    }
  }
}
