package dev.plumbline.processor.internal.convert;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Set;

/** Decides from types and tags how one value becomes another, or throws a {@link Refusal}. */
public final class Conversions {
  private static final String BY_HAND = "convert it in a default method";

  private Conversions() {}

  public static Conversion plan(Operand from, Operand to) {
    Primitive source = Primitive.of(from.type());
    Primitive target = Primitive.of(to.type());
    boolean sameType = from.type().isSameType(to.type());
    if (source != null && target != null && source.isNumber() && target.isNumber()) {
      Formula formula = formula(from, to);
      return sameType && formula.isIdentity()
          ? new Conversion.Copy()
          : new Conversion.Scalar(from.type(), to.type(), formula);
    }
    if (!sameType && (source == null || source != target)) {
      boolean lookAlike = from.type().toString().equals(to.type().toString());
      throw new Refusal(
          Key.ADAPTER_TYPE,
          "%s is %s, which does not convert to the %s of %s"
              .formatted(
                  from,
                  lookAlike ? from.type().name() : from.type(),
                  lookAlike ? to.type().name() : to.type(),
                  to),
          "give both one type, or add a default method that takes the one and returns the other");
    }
    requireSameMeaning(from, to);
    return sameType
        ? new Conversion.Copy()
        : new Conversion.Scalar(from.type(), to.type(), Formula.IDENTITY);
  }

  /** Refuses unless the tags of two values, and of their parts, call for no arithmetic. */
  public static void requireSameMeaning(Operand from, Operand to) {
    if (!formula(from, to).isIdentity()) {
      throw new Refusal(
          Key.ADAPTER_TYPE,
          "%s is %s but %s is %s, and no number in them is known to carry that tag"
              .formatted(from, describe(from), to, describe(to)),
          "give both the same tags, or " + BY_HAND);
    }
    if (from.type().isSameType(to.type())) {
      for (int i = 0; i < from.type().parts().size(); i++) {
        requireSameMeaning(from.part(i), to.part(i));
      }
    }
  }

  /** Whether {@link #requireSameMeaning} accepts the two. */
  public static boolean meanTheSame(TaggedType from, TaggedType to) {
    try {
      requireSameMeaning(new Operand("", from), new Operand("", to));
      return true;
    } catch (Refusal differs) {
      return false;
    }
  }

  private static String describe(Operand value) {
    return String.join(" ", value.type().tags().values().values());
  }

  private static Formula formula(Operand from, Operand to) {
    requireSharedVariables(from, to);
    requireSharedVariables(to, from);
    Sense sense = Sense.of(from.type(), to.type());
    Formula scale = Units.scale(from, to);
    Formula formula = sense.isRelative() ? scale : EpochShift.shift(from, to, scale);
    requireSameFrames(from, to);
    boolean opposite = isOpposite(from, to, sense);
    if (formula.shifts()) {
      sense.requireOffsetAllowed(from, to);
    }
    if (opposite && sense == Sense.UNCLEAR) {
      throw Sense.doubt(from, to);
    }
    return opposite && !sense.isSpread() ? formula.negate() : formula;
  }

  /** A variable is harmless only where both sides have it, so that it cannot affect the result. */
  private static void requireSharedVariables(Operand value, Operand other) {
    value
        .type()
        .tags()
        .values()
        .forEach(
            (facet, text) -> {
              boolean variable =
                  facet == Facet.UNIT
                      ? Units.parse(text, value).hasVariables()
                      : TagNames.isVariable(text);
              if (variable && !text.equals(other.tag(facet))) {
                throw new Refusal(
                    Key.ADAPTER_VARIABLE,
                    "%s is tagged '%s', which is not known until there is a caller"
                        .formatted(value, text),
                    "write the actual tag in place of the variable, or " + BY_HAND);
              }
            });
  }

  private static void requireSameFrames(Operand from, Operand to) {
    for (Facet facet : List.of(Facet.FRAME, Facet.MAPS_FROM, Facet.MAPS_TO)) {
      String source = from.tag(facet);
      String target = to.tag(facet);
      if (source != null && target != null && !source.equals(target)) {
        String verb =
            switch (facet) {
              case MAPS_FROM -> "maps from";
              case MAPS_TO -> "maps to";
              default -> "is in";
            };
        throw new Refusal(
            Key.ADAPTER_FRAME,
            "%s %s frame %s but %s %s frame %s".formatted(from, verb, source, to, verb, target),
            "an adapter cannot turn this value: correct the tag, or " + BY_HAND);
      }
    }
  }

  private static boolean isOpposite(Operand from, Operand to, Sense sense) {
    Sense first = Sense.of(from.type());
    Sense second = Sense.of(to.type());
    if (first.isTagged() && second.isTagged() && first != second) {
      throw first.isSpread()
          ? otherKind(from, Kinds.SPREAD, to, Kinds.DIFFERENCE)
          : otherKind(from, Kinds.DIFFERENCE, to, Kinds.SPREAD);
    }
    String source = from.tag(Facet.KIND);
    String target = to.tag(Facet.KIND);
    if (source == null || target == null || source.equals(target)) {
      return false;
    }
    Set<String> both = Set.of(source, target);
    if (target.equals(TagNames.opposite(source))
        || (sense.isRelative() && both.equals(Set.of(Kinds.HEADING, Kinds.YAW_ENU)))) {
      return true;
    }
    boolean heights = both.equals(Set.of(Kinds.HEIGHT_MSL, Kinds.HEIGHT_ELLIPSOID));
    // A kind that only a name gave yields to one that says something else than a direction.
    boolean yields =
        (from.type().tags().kindFromName() && TagNames.opposite(target) == null)
            || (to.type().tags().kindFromName() && TagNames.opposite(source) == null);
    if ((sense.isRelative() && heights) || yields) {
      return false;
    }
    throw otherKind(from, source, to, target);
  }

  private static Refusal otherKind(Operand from, String source, Operand to, String target) {
    return new Refusal(
        Key.ADAPTER_KIND,
        "%s is %s but %s is %s".formatted(from, source, to, target),
        "pair it with a value of the same kind, or " + BY_HAND);
  }
}
