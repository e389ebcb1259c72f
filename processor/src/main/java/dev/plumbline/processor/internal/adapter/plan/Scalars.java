package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import dev.plumbline.processor.internal.convert.Conversion;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts one number, which may take its siblings or a method's extra inputs. */
final class Scalars {
  private Scalars() {}

  static Expr convert(Source from, Target to, Scope scope) {
    if (to.part() != null
        && to.part().role().isRotation()
        && from.part != null
        && from.part.role().isRotation()) {
      return Rotations.component(from, to, scope);
    }
    if (Headings.applies(from, to)) {
      return Headings.convert(from, to);
    }
    Sense sense = Sense.of(from.type, to.type());
    if (Heights.applies(from, to) && !sense.isRelative()) {
      sense.requireOffsetAllowed(from, to);
      return Heights.convert(from, to, scope);
    }
    if (Times.needsStart(from, to, scope)) {
      return Times.convert(from, to, scope);
    }
    Expr relative = RelativeValues.withoutAxis(from, to);
    if (relative != null) {
      return relative;
    }
    return Vectors.applies(from, to) ? Vectors.component(from, to, scope) : frameless(from, to);
  }

  /** Whether the tags put two values on different axes. */
  static boolean framesDiffer(TaggedType from, TaggedType to) {
    boolean maps = from.tag(Facet.MAPS_TO) != null && to.tag(Facet.MAPS_TO) != null;
    if (maps
        && (differ(from.tag(Facet.MAPS_FROM), to.tag(Facet.MAPS_FROM))
            || differ(from.tag(Facet.MAPS_TO), to.tag(Facet.MAPS_TO)))) {
      return true;
    }
    return differ(outerFrame(from), outerFrame(to));
  }

  static @Nullable String outerFrame(TaggedType type) {
    return type.tag(Facet.FRAME) != null ? type.tag(Facet.FRAME) : type.tag(Facet.MAPS_TO);
  }

  private static boolean differ(@Nullable String from, @Nullable String to) {
    return from != null && to != null && !Axes.SAME.equals(Axes.between(from, to));
  }

  /** Converts a number whose axes have been seen to. */
  static Expr frameless(Source from, Target to) {
    boolean variable =
        Stream.of(from.type, to.type())
            .flatMap(type -> Stream.of(Facet.FRAME, Facet.MAPS_FROM, Facet.MAPS_TO).map(type::tag))
            .anyMatch(frame -> frame != null && TagNames.isVariable(frame));
    return variable
        ? plain(from, to)
        : plain(
            from.retagged(Dimensions.frameless(from.type)),
            to.retyped(Dimensions.frameless(to.type())));
  }

  /** Converts a number onto an axis that points the same way or, for −1, the opposite way. */
  static Expr signed(Source from, Target to, int sign) {
    // Opposite kinds are how a conversion is told to change the sign.
    return plain(
        from.retagged(
            Dimensions.frameless(from.type).with(Facet.KIND, sign < 0 ? Kinds.DOWN : Kinds.UP)),
        to.retyped(Dimensions.frameless(to.type()).with(Facet.KIND, Kinds.UP)));
  }

  /** Converts by arithmetic alone. */
  static Expr plain(Source from, Target to) {
    Conversion conversion = Conversions.plan(from.value(), to.value());
    boolean named = from.parent == null || from.key.equals(to.key()) || from.key.startsWith("[");
    return conversion instanceof Conversion.Copy
        ? from.read()
        : new Expr.Convert(
            conversion, from.read(), named ? to.label() : to.label() + " (from " + from.key + ")");
  }

  /** A number as a primitive in another unit, whatever its frame and kind. */
  static Expr as(TaggedType type, Source from, Target to) {
    return plain(from.retagged(Dimensions.frameless(from.type).without(Facet.KIND)), to.as(type));
  }

  /** A computed primitive as the target's value, whatever its frame and kind. */
  static Expr into(Target to, Source from, TaggedType type, Expr value) {
    return plain(
        from.made(type, value), to.retyped(Dimensions.frameless(to.type()).without(Facet.KIND)));
  }

  /** The value, or null where the source is null and the target can be. */
  static Expr nullable(Source from, Target to, Expr value) {
    return to.type().form() == Form.PRIMITIVE ? value : from.unlessNull(value);
  }
}
