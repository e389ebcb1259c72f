package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.Enclosed;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Plans how an enum, or a set of its constants, travels. */
final class EnumPlanner {
  private EnumPlanner() {}

  static Shape.Choice choice(TaggedType type, TypeElement element, WireSpec spec, Format format) {
    spec.allowOnly(List.of("type", "bits", "fallback"), "an enum");
    WireSlot slot = SlotPlanner.integer(spec, format, "an enum");
    if (slot.bits() > 32) {
      throw spec.refusal(
          Key.MESSAGE_TYPE, "is an enum of " + slot, "give it a type of at most 32 bits");
    }
    List<Shape.Constant> constants = constants(element, spec, slot.min(), slot.max(), "code");
    String fallback = spec.text("fallback");
    if (fallback != null && constants.stream().noneMatch(each -> each.name().equals(fallback))) {
      throw spec.refusal(
          Key.MESSAGE_RANGE,
          "falls back on '" + fallback + "', which is not a constant of " + type,
          "name one of its constants");
    }
    return new Shape.Choice(type, slot, constants, fallback);
  }

  static Shape.FlagSet flags(TaggedType type, TypeElement element, WireSpec spec, Format format) {
    spec.allowOnly(List.of("type", "bits"), "a set of flags");
    WireSlot slot = SlotPlanner.integer(spec, format, "a set of flags");
    return new Shape.FlagSet(type, slot, constants(element, spec, 0, slot.bits() - 1, "bit"));
  }

  private static List<Shape.Constant> constants(
      TypeElement type, WireSpec spec, long min, long max, String noun) {
    List<? extends Element> members =
        Enclosed.in(type).stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .toList();
    if (members.isEmpty()) {
      throw spec.refusal(Key.MESSAGE_TYPE, "is of an enum with no constants", "give it some");
    }
    boolean numbered = members.stream().anyMatch(m -> Annotations.valuesOf(m, "WireCode") != null);
    Map<Long, String> taken = new HashMap<>();
    List<Shape.Constant> constants = new ArrayList<>();
    for (Element member : members) {
      String name = type.getSimpleName() + "." + member.getSimpleName();
      Map<String, Object> written = Annotations.valuesOf(member, "WireCode");
      if (numbered && written == null) {
        throw spec.refusal(
            Key.MESSAGE_RANGE,
            "may be " + name + ", which has no @WireCode though others have",
            "number every constant, or none");
      }
      long code =
          written == null ? constants.size() : Annotations.required(Long.class, written, "value");
      String other = taken.put(code, name);
      if (other != null || code < min || code > max) {
        throw spec.refusal(
            Key.MESSAGE_RANGE,
            "may be %s, whose %s %s is %s"
                .formatted(
                    name,
                    noun,
                    code,
                    other == null ? "not from " + min + " to " + max : "also that of " + other),
            other == null ? "widen the wire type, or correct the number" : "correct the number");
      }
      constants.add(new Shape.Constant(member.getSimpleName().toString(), code));
    }
    return List.copyOf(constants);
  }
}
