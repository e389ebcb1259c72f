package dev.plumbline.processor.internal.message.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.message.c.CMemberType.Maybe;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.List;
import java.util.Map;

/** Writes the function that packs one use of a record. */
final class Packer extends CFunctionWriter {
  private Packer(CFunctions functions, WireStep.Group group) {
    super(functions, group);
  }

  static String define(CFunctions functions, WireStep.Group group, List<WireStep> steps) {
    return new Packer(functions, group).define("write", "const ", steps);
  }

  @Override
  String defineNested(WireStep.Group group) {
    return define(functions, group, group.steps());
  }

  @Override
  public void constant(WireStep.Constant step, String unused) {
    enter("");
    byte[] bytes = step.bytes().getBytes(ISO_8859_1);
    code.line("plumbline_put_bytes(c, %s, %s);", CText.string(bytes), bytes.length);
  }

  @Override
  public void presence(WireStep.Presence step, String struct) {
    code.line("uint64_t presence = 0;");
    for (Map.Entry<String, Shape.IfPresent> each : step.optionals().entrySet()) {
      Shape.IfPresent shape = each.getValue();
      String present =
          Maybe.of(shape.present(), shape.absence()).isPresent(memberFor(each.getKey()));
      code.line("if (%s) presence |= %s;", present, CText.bits(1L << shape.bit()));
    }
    enter(step.label());
    code.line("plumbline_put(c, presence, %s);", step.slot().size());
    visit(step.steps(), struct);
  }

  @Override
  public void word(WireStep.Word step, String struct) {
    setWord(step.blank() == 0 ? "0" : CText.bits(step.blank()));
    visit(step.members(), struct);
    code.line("plumbline_put(c, word, %s);", step.slot().size());
  }

  @Override
  public void member(WireStep.Member step, String struct) {
    enter(step.path());
    step.content().accept(this, memberFor(step.field().name()));
  }

  @Override
  public void optional(WireStep.Optional step, String member) {
    Maybe maybe = Maybe.of(step.shape().present(), step.shape().absence());
    code.line("if (%s) {", maybe.isPresent(member));
    step.content().accept(this, maybe.value(member));
    code.line("}");
  }

  @Override
  public void value(WireStep.Value step, String member) {
    visit(step.padding(), member);
    WireSlot slot = step.shape().slot();
    if (!(step.shape() instanceof Shape.OrUnknown optional)) {
      put(slot, raw(step.shape(), member, step.path()));
      return;
    }
    Maybe maybe = Maybe.of(optional.known(), optional.absence());
    String raw = raw(optional.known(), maybe.value(member), step.path());
    code.line("if (%s) {", maybe.isPresent(member));
    code.line("%s raw = %s;", CConversions.rawType(slot), raw);
    code.line("plumbline_check(c, %s, PLUMBLINE_RANGE);", CConversions.isKnown(optional));
    put(slot, "raw");
    code.line("} else {");
    put(slot, CConversions.sentinel(optional));
    code.line("}");
  }

  @Override
  public void count(WireStep.Count step, String length) {
    if (!step.isFixed()) {
      code.line("plumbline_count(c, %s, %s);", length, bounds(step));
    }
    visit(step.padding(), length);
    if (step.slot() != null) {
      put(step.slot(), length);
    } else if (step.extent() instanceof Extent.ByField by) {
      code.line("plumbline_check(c, %s == %s, PLUMBLINE_LENGTH);", length, lengthFrom(by));
    }
  }

  @Override
  public void text(WireStep.Text step, String member) {
    WireStep.Count count = step.count();
    boolean utf8 = !functions.format.isLatin1();
    if (count.isFixed()) {
      code.line("plumbline_put_padded(c, %s, %s, %s);", member, count.extent().max(), utf8);
    } else if (step.endsWithNul()) {
      code.line("plumbline_put_terminated(c, %s, %s, %s);", member, bounds(count), utf8);
    } else {
      count(count, member + ".length");
      code.line(
          "if (c->status == PLUMBLINE_OK) plumbline_put_text(c, %1$s.text, %1$s.length, %2$s);",
          member, utf8);
    }
  }

  @Override
  public void loop(WireStep.Loop step, String member) {
    count(step.count(), member + ".count");
    String item = openLoop(step, member);
    if (step.shape().hasMarker()) {
      Shape.Scalar entry = (Shape.Scalar) step.shape().element();
      put(
          entry.slot(),
          "i == 0 && %s == -1 ? -1 : %s".formatted(item, raw(entry, item, step.path())));
    } else {
      step.element().accept(this, item);
    }
    code.line("}");
  }

  private String raw(Shape.Scalar shape, String member, String path) {
    if (shape instanceof Shape.Quantity number) {
      return CConversions.toRaw(number, member);
    }
    if (shape instanceof Shape.Choice choice) {
      return "%s(c, (int64_t)%s)".formatted(functions.checker(choice, path, null), member);
    }
    return shape instanceof Shape.FlagSet flags
        ? "plumbline_flags(c, %s, %s)"
            .formatted(member, CText.bits(CConversions.definedBits(flags)))
        : member;
  }

  private void put(WireSlot slot, String raw) {
    if (slot.isBitField()) {
      String shift = slot.lowBit() == 0 ? "" : " << " + slot.lowBit();
      code.line("word |= plumbline_bits((uint64_t)%s, 0, %s)%s;", raw, slot.bits(), shift);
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
}
