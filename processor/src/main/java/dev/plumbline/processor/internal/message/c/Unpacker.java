package dev.plumbline.processor.internal.message.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.message.c.CMemberType.Maybe;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.List;

/** Writes the function that unpacks one use of a record, into a struct that is all zeros. */
final class Unpacker extends CFunctionWriter {
  private Unpacker(CFunctions functions, WireStep.Group group) {
    super(functions, group);
  }

  static String define(CFunctions functions, WireStep.Group group, List<WireStep> steps) {
    return new Unpacker(functions, group).define("read", "", steps);
  }

  @Override
  String defineNested(WireStep.Group group) {
    return define(functions, group, group.steps());
  }

  @Override
  public void constant(WireStep.Constant step, String unused) {
    enter("");
    byte[] bytes = step.bytes().getBytes(ISO_8859_1);
    code.line("plumbline_expect(c, %s, %s);", CText.string(bytes), bytes.length);
  }

  @Override
  public void presence(WireStep.Presence step, String struct) {
    enter(step.label());
    String variable = step.optionals().isEmpty() ? "" : "uint64_t presence = ";
    code.line("%splumbline_get(c, %s);", variable, step.slot().size());
    visit(step.steps(), struct);
  }

  @Override
  public void word(WireStep.Word step, String struct) {
    enter(step.path());
    setWord("plumbline_get(c, " + step.slot().size() + ")");
    visit(step.members(), struct);
  }

  @Override
  public void member(WireStep.Member step, String struct) {
    if (step.field().sharesWord()) {
      // An error keeps the offset of the word.
      code.line("if (c->status == PLUMBLINE_OK) c->place.field = %s;", CText.string(step.path()));
    } else if (!step.field().isBitField()) {
      enter(step.path());
    }
    step.content().accept(this, memberFor(step.field().name()));
  }

  @Override
  public void optional(WireStep.Optional step, String member) {
    Maybe maybe = Maybe.of(step.shape().present(), step.shape().absence());
    code.line("if (presence & %s) {", CText.bits(1L << step.shape().bit()));
    step.content().accept(this, maybe.value(member));
    endPresent(maybe, member);
  }

  @Override
  public void value(WireStep.Value step, String member) {
    visit(step.padding(), member);
    WireSlot slot = step.shape().slot();
    if (!(step.shape() instanceof Shape.OrUnknown optional)) {
      assign(step.shape(), get(slot), member, step.path());
      return;
    }
    Maybe maybe = Maybe.of(optional.known(), optional.absence());
    code.line("{");
    code.line("%s raw = %s;", CConversions.rawType(slot), get(slot));
    code.line("if (%s) {", CConversions.isKnown(optional));
    assign(optional.known(), "raw", maybe.value(member), step.path());
    endPresent(maybe, member);
    code.line("}");
  }

  @Override
  public void count(WireStep.Count step, String length) {
    visit(step.padding(), length);
    if (step.isFixed()) {
      code.line("plumbline_room(c, %s);", step.extent().max() * step.leastEach());
      return;
    }
    WireSlot slot = step.slot();
    String count;
    if (slot != null) {
      count = slot.isUnsigned() ? bits(slot) : "(uint64_t)" + get(slot);
    } else if (step.extent() instanceof Extent.Rest rest) {
      count =
          "(c->size - c->at > %1$s ? c->size - c->at - %1$s : 0) / %2$s"
              .formatted(rest.tail(), step.leastEach());
    } else {
      count = lengthFrom((Extent.ByField) step.extent());
    }
    code.line(
        "%s = plumbline_length(c, %s, %s, %s);", length, count, bounds(step), step.leastEach());
  }

  @Override
  public void text(WireStep.Text step, String member) {
    WireStep.Count count = step.count();
    boolean utf8 = !functions.format.isLatin1();
    if (count.isFixed()) {
      code.line("plumbline_get_padded(c, %s, %s, %s);", member, count.extent().max(), utf8);
    } else if (step.endsWithNul()) {
      boolean needsNul = functions.format.trailingBytes() == 0;
      code.line(
          "plumbline_get_terminated(c, %s, %s, %s, %s);", member, bounds(count), utf8, needsNul);
    } else {
      count(count, member + ".length");
      code.line("plumbline_get_text(c, %1$s.text, %1$s.length, %2$s);", member, utf8);
    }
  }

  @Override
  public void loop(WireStep.Loop step, String member) {
    count(step.count(), member + ".count");
    String item = openLoop(step, member);
    if (step.shape().hasMarker()) {
      Shape.Scalar entry = (Shape.Scalar) step.shape().element();
      code.line("%s raw = %s;", CConversions.rawType(entry.slot()), get(entry.slot()));
      assign(entry, "raw", item, step.path() + "[]");
      code.line("if (i == 0 && raw == -1) %s = -1;", item);
    } else {
      step.element().accept(this, item);
    }
    code.line("}");
  }

  private void endPresent(Maybe maybe, String member) {
    if (maybe.nanType() == null) {
      code.line("%s.present = true;", member);
    } else {
      code.line("} else {");
      code.line(
          "%s = %splumbline_nan();", member, maybe.nanType().equals("float") ? "(float)" : "");
    }
    code.line("}");
  }

  private void assign(Shape.Scalar shape, String raw, String member, String path) {
    String value = raw + " != 0";
    if (shape instanceof Shape.Quantity number) {
      value = CConversions.fromRaw(number, raw);
    } else if (shape instanceof Shape.Choice choice) {
      value = "%s(c, %s)".formatted(functions.checker(choice, path, choice.fallback()), raw);
    } else if (shape instanceof Shape.FlagSet flags) {
      value = "((uint64_t)%s & %s)".formatted(raw, CText.bits(CConversions.definedBits(flags)));
    }
    String type = CMemberType.type(shape);
    boolean hasType = List.of("bool", "int64_t", "float", "double").contains(type);
    code.line("%s = %s%s;", member, hasType ? "" : "(" + type + ")", value);
  }

  /** An expression of the slot's {@link CConversions#rawType}. */
  private static String get(WireSlot slot) {
    if (slot.isEngineering()) {
      return "plumbline_get_engineering(c, " + (slot.size() / 2 - 1) + ")";
    }
    if (slot.type() == WireType.TIMESTAMP) {
      return "plumbline_get_stamp(c)";
    }
    if (slot.isFloat()) {
      return "plumbline_%s_of(%s)".formatted(slot.cType(), bits(slot));
    }
    return slot.isUnsigned() && !slot.exceedsLong()
        ? "(int64_t)" + bits(slot)
        : "plumbline_signed(%s, %s)".formatted(bits(slot), slot.bits());
  }

  private static String bits(WireSlot slot) {
    return slot.isBitField()
        ? "plumbline_bits(word, %s, %s)".formatted(slot.lowBit(), slot.bits())
        : "plumbline_get(c, " + slot.size() + ")";
  }
}
