package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Chooses the shape of a field from its Java type and its {@code @Wire}. */
final class ShapePlanner {
  private final MessagePlanner planner;
  private final Format format;

  ShapePlanner(MessagePlanner planner, Format format) {
    this.planner = planner;
    this.format = format;
  }

  Shape field(TaggedType type, WireSpec whole) {
    for (String element : whole.values().keySet()) {
      if (format.unsupported().contains(element)) {
        throw whole.refusal(
            Key.MESSAGE_FORMAT,
            "has '" + element + "', which " + format.label() + " messages do not",
            "remove it, or choose another format in @Message");
      }
    }
    WireSpec spec = whole.without("name", "at", "reserved", "extension", "presenceBit");
    if (!whole.has("presenceBit")) {
      return value(type, spec, false);
    }
    for (String element : List.of("bits", "unknown")) {
      if (spec.has(element)) {
        throw spec.refusal(
            Key.MESSAGE_LAYOUT,
            "has both a presence bit and '" + element + "'",
            "put it in a record of its own, and give that the presence bit");
      }
    }
    Absence absence = absence(type, spec);
    return new Shape.IfPresent(
        type, absence, value(absence.content(type), spec, false), whole.number("presenceBit", 0));
  }

  private Shape value(TaggedType type, WireSpec spec, boolean inArray) {
    if (isSequence(type)) {
      return sequence(type, spec);
    }
    String unknown = spec.text("unknown");
    if (unknown != null) {
      return orUnknown(type, unknown, spec.without("unknown"));
    }
    Primitive primitive = Primitive.of(type);
    if (primitive == Primitive.BOOLEAN) {
      spec.allowOnly(List.of("type", "bits"), "a boolean");
      return new Shape.Flag(type, SlotPlanner.integer(spec, format, "a boolean"));
    }
    if (primitive != null && primitive.isNumber()) {
      return QuantityPlanner.plan(
          type, primitive, spec, format, inArray && type.name().equals("byte"));
    }
    if (type.name().equals("java.lang.String")) {
      spec.allowOnly(ExtentPlanner.ELEMENTS, "a string");
      return new Shape.Text(type, ExtentPlanner.plan(spec, format, true));
    }
    if (Set.of("java.util.Set", "java.util.EnumSet").contains(type.name())
        && !type.parts().isEmpty()) {
      TypeElement flags = ofKind(type.parts().get(0), ElementKind.ENUM, spec);
      if (flags != null) {
        return EnumPlanner.flags(type, flags, spec, format);
      }
    }
    TypeElement choice = ofKind(type, ElementKind.ENUM, spec);
    return choice == null ? record(type, spec) : EnumPlanner.choice(type, choice, spec, format);
  }

  private Shape record(TaggedType type, WireSpec spec) {
    TypeElement record = ofKind(type, ElementKind.RECORD, spec);
    if (record == null) {
      Absence absence = Absence.of(type);
      throw absence == Absence.OPTIONAL || absence == Absence.OPTIONAL_PRIMITIVE
          ? spec.refusal(
              Key.MESSAGE_LAYOUT,
              "is optional, but nothing on the wire says when it is absent",
              "give its @Wire a 'presenceBit' or an 'unknown' value")
          : unsupported(type, spec);
    }
    if (!format.supportsNesting()) {
      throw spec.refusal(
          Key.MESSAGE_FORMAT,
          "is a record, and " + format.label() + " messages are flat",
          "declare its components in the message itself");
    }
    if (record.getTypeParameters().size() != type.parts().size()) {
      throw unsupported(type, spec);
    }
    spec.allowOnly(WireSpec.NUMBER, "a record");
    return planner.struct(type, record, spec);
  }

  private Shape orUnknown(TaggedType type, String unknown, WireSpec spec) {
    Absence absence = absence(type, spec);
    Shape known = value(absence.content(type), spec, false);
    if (!(known instanceof Shape.Scalar scalar) || known instanceof Shape.FlagSet) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "has an 'unknown' value, but is not a number, a boolean or an enum",
          "remove 'unknown'");
    }
    List<Shape.UnknownCodes> codes = SlotPlanner.unknownCodes(spec, unknown, scalar.slot());
    Shape.OrUnknown shape = new Shape.OrUnknown(type, absence, scalar, codes);
    boolean taken =
        known instanceof Shape.Choice choice
            ? choice.constants().stream().anyMatch(c -> shape.isUnknown(c.code()))
            : known instanceof Shape.Flag
                && (scalar.slot().bits() == 1 || shape.isUnknown(0L) || shape.isUnknown(1L));
    if (taken) {
      throw spec.refusal(
          Key.MESSAGE_RANGE,
          "has " + unknown + " for unknown, which is also one of its values",
          "choose a spare value");
    }
    return scalar instanceof Shape.Quantity number
        ? new Shape.OrUnknown(
            type, absence, WrapPlanner.wrapped(number, shape.sentinel(), spec), codes)
        : shape;
  }

  private Shape sequence(TaggedType type, WireSpec spec) {
    TaggedType part = type.parts().get(0);
    boolean array = type.form() == TaggedType.Form.ARRAY;
    if (isSequence(part) || (array && !part.parts().isEmpty())) {
      throw spec.refusal(
          Key.MESSAGE_TYPE,
          "is " + type + ", whose elements have elements or type arguments",
          "put each element in a record, or use a List");
    }
    if (spec.has("bits")) {
      spec.allowOnly(WireSpec.NUMBER, "an array or list");
    }
    Extent extent = ExtentPlanner.plan(spec, format, false);
    WireSpec each =
        spec.without(ExtentPlanner.ELEMENTS.toArray(String[]::new)).without(ExtentPlanner.TAIL);
    Shape element = value(part.withTags(part.tags().orElse(type.tags())), each, array);
    if (Sizes.least(new Lowering(format).lower(element, "")) == 0) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "has elements that may take no bytes, so that nothing bounds their number",
          "give the element a field");
    }
    if (extent instanceof Extent.Rest && !Sizes.isFixed(new Lowering(format).lower(element, ""))) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "takes the rest of the frame, but its elements vary in size",
          "give its @Wire a 'count' or a 'countedBy'");
    }
    return new Shape.Sequence(type, element, extent);
  }

  static boolean isSequence(TaggedType type) {
    return type.form() == TaggedType.Form.ARRAY
        || (type.name().equals("java.util.List") && !type.parts().isEmpty());
  }

  private static Absence absence(TaggedType type, WireSpec spec) {
    Absence absence = Absence.of(type);
    if (absence == null) {
      throw spec.refusal(
          Key.MESSAGE_TYPE,
          "may have no value, which " + type + " cannot show",
          "declare it as a box, such as Integer, or as an Optional");
    }
    return absence;
  }

  private @Nullable TypeElement ofKind(TaggedType type, ElementKind kind, WireSpec spec) {
    TypeElement element = planner.elementOf(type, spec);
    return element != null && element.getKind() == kind ? element : null;
  }

  private static Refusal unsupported(TaggedType type, WireSpec spec) {
    return spec.refusal(
        Key.MESSAGE_TYPE,
        "is " + type + ", which has no form on the wire",
        "use a number, boolean, enum, Set of an enum, String or record, or an array or List of one");
  }
}
