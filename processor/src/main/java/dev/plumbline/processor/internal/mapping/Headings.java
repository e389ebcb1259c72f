package dev.plumbline.processor.internal.mapping;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Measure;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.plan.Expr;
import dev.plumbline.processor.internal.plan.Known;
import dev.plumbline.processor.internal.types.Tags.Aspect;
import java.util.Objects;

/** Converts between a heading, clockwise from north, and a yaw, anticlockwise from east. */
final class Headings {
  private Headings() {}

  static boolean applies(Source from, Target to) {
    return (Kinds.HEADING.equals(from.tag(Aspect.KIND))
            && Kinds.YAW_ENU.equals(to.tag(Aspect.KIND)))
        || (Kinds.YAW_ENU.equals(from.tag(Aspect.KIND))
            && Kinds.HEADING.equals(to.tag(Aspect.KIND)));
  }

  static Expr convert(Source from, Target to) {
    if (!Dimensions.isAngle(from.type) || !Dimensions.isAngle(to.type())) {
      throw new Refusal(
          Key.ADAPTER_KIND,
          "%s is %s but %s is %s, and they are not both angles"
              .formatted(from, from.tag(Aspect.KIND), to, to.tag(Aspect.KIND)),
          "tag both with a unit such as deg or rad");
    }
    String method = Kinds.HEADING.equals(to.tag(Aspect.KIND)) ? "heading" : "yaw";
    return Numbers.nullable(
        from, to, call(method, Numbers.as(Dimensions.doubleIn(to.type()), from, to), from, to));
  }

  /** An angle that is a heading already, brought into a heading's range. */
  static Expr wrapped(Source from, Target to) {
    Expr angle = Numbers.as(Dimensions.doubleIn(to.type()), from, to);
    return call("heading", new Expr.Infix(new Expr.Decimal(turn(to) / 4), '-', angle), from, to);
  }

  private static Expr call(String method, Expr angle, Source from, Target to) {
    Expr value =
        Expr.call(
            Known.ADAPTING,
            method,
            angle,
            new Expr.Decimal(turn(to)),
            Expr.literal(Dimensions.isInteger(to.type())));
    return Numbers.into(to, from, Dimensions.doubleIn(to.type()), value);
  }

  private static double turn(Target to) {
    Measure unit = Objects.requireNonNull(Dimensions.unit(to.type()));
    return Measure.parse("rev").factor().over(unit.factor()).doubleValue();
  }
}
