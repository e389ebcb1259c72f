package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Facet;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Powers;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Operand;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.convert.Units;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a number's unit says of how it behaves when the axes change. */
final class Dimensions {
  /** Quantities that have no direction. */
  private static final List<Powers> SCALARS =
      Stream.of("s", "Hz", "K", "kg", "Pa", "V", "A", "W", "C", "ohm", "lx")
          .map(unit -> Measure.parse(unit).dimension())
          .toList();

  private Dimensions() {}

  static boolean isNumber(TaggedType type) {
    Primitive primitive = Primitive.of(type);
    return primitive != null && primitive.isNumber();
  }

  static boolean isInteger(TaggedType type) {
    Primitive primitive = Primitive.of(type);
    return primitive != null && primitive.isInteger();
  }

  static @Nullable Measure unit(TaggedType type) {
    return Units.of(new Operand("a " + type, type));
  }

  /** Whether it has no unit, or is a pure number. */
  static boolean isPure(TaggedType type) {
    Measure unit = unit(type);
    return unit == null || (unit.dimension().isOne() && unit.angle() == 0);
  }

  static boolean isAngle(TaggedType type) {
    Measure unit = unit(type);
    return unit != null && unit.dimension().isOne() && unit.angle() == 1;
  }

  static boolean hasAngle(TaggedType type) {
    Measure unit = unit(type);
    return unit != null && unit.angle() != 0;
  }

  static boolean isLength(TaggedType type) {
    Measure unit = unit(type);
    return unit != null && unit.dimension().is("m");
  }

  static boolean hasNoDirection(TaggedType type) {
    Measure unit = unit(type);
    return unit != null
        && unit.angle() == 0
        && (SCALARS.contains(unit.dimension()) || "%".equals(type.tag(Facet.UNIT)));
  }

  /** Whether it has a unit that measures what one of these does. */
  static boolean isAnyOf(TaggedType type, String... units) {
    Measure unit = unit(type);
    return unit != null
        && Stream.of(units)
            .map(Measure::parse)
            .anyMatch(
                each -> each.dimension().equals(unit.dimension()) && each.angle() == unit.angle());
  }

  /** Whether it could be a variance, as a value in metres or degrees could not. */
  static boolean mayBeSquare(TaggedType type) {
    return !isAnyOf(type, "m", "m/s", "m/s^2", "rad", "rad/s", "s", "K", "T");
  }

  /** A type with its tags, as a user would declare it. */
  static String declared(TaggedType type) {
    TaggedType inner = SenseNames.asWritten(Containers.innermost(type));
    StringBuilder tags = new StringBuilder();
    for (String name : List.of("Unit", "Frame", "Epoch", "Kind")) {
      String text = inner.tag(Facet.setBy(name).get(0));
      tags.append(text == null ? "" : "@%s(\"%s\") ".formatted(name, text));
    }
    if (inner.tag(Facet.MAPS_TO) != null) {
      tags.append(
          "@Maps(from = \"%s\", to = \"%s\") "
              .formatted(inner.tag(Facet.MAPS_FROM), inner.tag(Facet.MAPS_TO)));
    }
    return tags.toString() + type;
  }

  /** Whether two numbers both have units, and measure the same thing. */
  static boolean alike(TaggedType a, TaggedType b) {
    Measure first = unit(a);
    Measure second = unit(b);
    return isNumber(a)
        && isNumber(b)
        && first != null
        && second != null
        && first.dimension().equals(second.dimension())
        && first.angle() == second.angle();
  }

  /** A double with the unit of another number, and no other tag. */
  static TaggedType doubleIn(TaggedType other) {
    return KnownTypes.DOUBLE.with(Facet.UNIT, other.tag(Facet.UNIT));
  }

  static TaggedType frameless(TaggedType type) {
    return type.without(Facet.FRAME, Facet.MAPS_FROM, Facet.MAPS_TO);
  }

  static String frameMismatch(Source from, TaggedType source, Target to, TaggedType target) {
    return "%s %s but %s %s".formatted(from, frames(source), to, frames(target));
  }

  /** The frames of a type as it would be tagged, for messages. */
  static String frames(TaggedType type) {
    return type.tag(Facet.MAPS_FROM) != null
        ? "maps from " + type.tag(Facet.MAPS_FROM) + " to " + type.tag(Facet.MAPS_TO)
        : "is in frame " + type.tag(Facet.FRAME);
  }
}
