package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Measure;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts between a heading, clockwise from north, and a yaw, anticlockwise from east. */
final class Headings {

  /** What {@link #ofAxes} gives where a yaw is neither a heading nor ENU's. */
  private static final String OTHER = "OTHER";

  private static final Pattern FROM_NORTH =
      Pattern.compile("heading|hdg|course|cog|bearing|azimuth|track");

  private Headings() {}

  /** Whether one side is tagged as a heading or a yaw, and the other says how it counts too. */
  static boolean applies(Source from, Target to) {
    String source = counting(from.type);
    String target = counting(to.type());
    return source != null
        && target != null
        && (tagged(from.type) != null || tagged(to.type()) != null)
        && (!source.equals(target) || Scalars.framesDiffer(from.type, to.type()));
  }

  /** The kind, if it is {@code HEADING} or {@code YAW_ENU}. */
  static @Nullable String tagged(TaggedType type) {
    String kind = type.tag(Facet.KIND);
    return Kinds.HEADING.equals(kind) || Kinds.YAW_ENU.equals(kind) ? kind : null;
  }

  /** The kind that a yaw on these axes has; null if nothing is known of the axes. */
  static @Nullable String ofAxes(TaggedType type) {
    String frame = Scalars.outerFrame(type);
    String body = type.tag(Facet.MAPS_FROM);
    if (frame == null) {
      return null;
    }
    Axes nose = body == null ? null : Axes.between(body, Frames.L);
    if (FramePath.fixed(frame, Frames.NED) == null) {
      Axes vehicle = Axes.between(frame, Frames.L);
      boolean inverse = body != null && Axes.between(body, Frames.NED) != null;
      return vehicle != null && (inverse || (body == null && !vehicle.equals(Axes.SAME)))
          ? OTHER
          : null;
    }
    if (nose != null && nose.x() != 1) {
      return OTHER;
    }
    return frame.equals(Frames.ENU) || frame.equals(Frames.RRFC4)
        ? Kinds.YAW_ENU
        : Axes.SAME.equals(Axes.between(frame, Frames.NED)) ? Kinds.HEADING : OTHER;
  }

  private static @Nullable String counting(TaggedType type) {
    return type.tag(Facet.KIND) != null ? tagged(type) : ofAxes(type);
  }

  /** Whether a yaw's kind counts the other way from its axes, or refuses if it is neither way. */
  static boolean opposesAxes(TaggedType type, Object name) {
    if (tagged(type) != null && OTHER.equals(ofAxes(type))) {
      throw new Refusal(
          Key.ADAPTER_KIND,
          "%s is %s, but %s, where a yaw counts in another way"
              .formatted(name, tagged(type), Dimensions.frames(type)),
          "remove its @Kind, or convert it in a default method");
    }
    return tagged(type) != null
        && ofAxes(type) != null
        && !Objects.equals(tagged(type), ofAxes(type));
  }

  private static void requireClear(
      TaggedType type, String key, @Nullable VectorPart part, Object name, Object other) {
    boolean contradicts =
        part == null
            && Kinds.YAW_ENU.equals(ofAxes(type))
            && PropertyNames.words(key).stream()
                .anyMatch(word -> FROM_NORTH.matcher(word).matches());
    if (tagged(type) == null && (contradicts || OTHER.equals(ofAxes(type)))) {
      throw new Refusal(
          Key.ADAPTER_KIND,
          "%s %s, and nothing says whether it counts as %s does"
              .formatted(name, Dimensions.frames(type), other),
          "tag it @Kind(HEADING) if it is clockwise from north, or @Kind(YAW_ENU) if anticlockwise from east; otherwise compute it with @Rename(via = \"...\")");
    }
  }

  static Expr convert(Source from, Target to) {
    Sense sense = Sense.of(from.type, to.type());
    String target = counting(to.type());
    if (sense.isSpread() || Objects.equals(counting(from.type), target)) {
      return Scalars.frameless(from.retagged(from.type.without(Facet.KIND)), to);
    }
    requireClear(from.type, from.key, from.part, from, to);
    // A method's result has the key of its parameter, which says nothing of it.
    requireClear(to.type(), to.owner() == null ? "" : to.key(), to.part(), to, from);
    if (sense.isRelative()) {
      return Scalars.signed(from, to, -1);
    }
    sense.requireOffsetAllowed(from, to);
    if (!Dimensions.isAngle(from.type) || !Dimensions.isAngle(to.type())) {
      throw new Refusal(
          Key.ADAPTER_KIND,
          "%s is %s but %s is %s, and they are not both angles"
              .formatted(from, counting(from.type), to, target),
          "tag both with a unit such as deg or rad");
    }
    String method = Kinds.HEADING.equals(target) ? "heading" : "yaw";
    return Scalars.nullable(
        from, to, call(method, Scalars.as(Dimensions.doubleIn(to.type()), from, to), from, to));
  }

  /** An angle that is a heading already, brought into a heading's range. */
  static Expr wrapped(Source from, Target to) {
    Expr angle = Scalars.as(Dimensions.doubleIn(to.type()), from, to);
    return call("heading", new Expr.Infix(new Expr.Decimal(turn(to) / 4), '-', angle), from, to);
  }

  private static Expr call(String method, Expr angle, Source from, Target to) {
    Expr value =
        Expr.call(
            KnownTypes.ADAPTING,
            method,
            angle,
            new Expr.Decimal(turn(to)),
            Expr.literal(Dimensions.isInteger(to.type())));
    return Scalars.into(to, from, Dimensions.doubleIn(to.type()), value);
  }

  private static double turn(Target to) {
    Measure unit = Objects.requireNonNull(Dimensions.unit(to.type()));
    return Measure.parse("rev").factor().over(unit.factor()).doubleValue();
  }
}
