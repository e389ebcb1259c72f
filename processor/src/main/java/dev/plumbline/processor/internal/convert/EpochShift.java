package dev.plumbline.processor.internal.convert;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Ratio;
import dev.plumbline.model.TimeScale;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import java.util.Objects;

/** The part of a conversion that comes from its two epochs. */
final class EpochShift {
  private EpochShift() {}

  /** Adds the change of epoch to a change of unit. */
  static Formula shift(Operand from, Operand to, Formula scale) {
    requireTime(from);
    requireTime(to);
    String source = from.tag(Facet.EPOCH);
    String target = to.tag(Facet.EPOCH);
    if (Objects.equals(source, target)) {
      return scale;
    }
    if (source == null || target == null) {
      String known = source == null ? target : source;
      if (Epochs.DURATION.equals(known)) {
        return scale;
      }
      Operand bare = source == null ? from : to;
      throw refusal(
          "%s has no epoch, but %s is %s time".formatted(bare, source == null ? to : from, known),
          "say which clock %s counts from, with @Epoch".formatted(bare));
    }
    String both = "%s is %s but %s is %s".formatted(from, source, to, target);
    if (source.equals(Epochs.DURATION) || target.equals(Epochs.DURATION)) {
      throw refusal(
          both + ", and a span of time is not an instant",
          "correct a tag, or add or subtract the starting instant in a default method");
    }
    TimeScale sourceClock = clock(source, both);
    TimeScale targetClock = clock(target, both);
    Ratio sourceTick = tick(from, both);
    Ratio perSecond = Ratio.ONE.over(tick(to, both));
    Ratio offset = Ratio.of(sourceClock.origin() - targetClock.origin()).times(perSecond);
    if (sourceClock.isAtomic() == targetClock.isAtomic()) {
      return new Formula(scale.factor(), offset, null);
    }
    Ratio weight = targetClock.isAtomic() ? perSecond : perSecond.negate();
    return new Formula(scale.factor(), offset, new Formula.Leap(sourceClock, sourceTick, weight));
  }

  /** An epoch goes with a time, or with a count of the user's own such as {@code {tick}}. */
  private static void requireTime(Operand value) {
    Measure unit = Units.of(value);
    if (value.tag(Facet.EPOCH) != null
        && unit != null
        && !unit.dimension().is("s")
        && !unit.dimension().hasSymbolStarting('{')) {
      throw refusal(
          "%s has the epoch %s, but %s is not a unit of time"
              .formatted(value, value.tag(Facet.EPOCH), value.tag(Facet.UNIT)),
          "remove the @Epoch, or correct the unit");
    }
  }

  private static TimeScale clock(String epoch, String both) {
    return TimeScale.named(epoch)
        .orElseThrow(
            () ->
                refusal(
                    both + ", and when " + epoch + " starts is not known",
                    "only UNIX, GPS, TAI, NTP and RTEMS convert: add the offset between the clocks"
                        + " in a default method"));
  }

  /** A value's unit in seconds. */
  private static Ratio tick(Operand value, String both) {
    Measure unit = Units.of(value);
    if (unit == null || !unit.dimension().is("s") || unit.angle() != 0) {
      throw refusal(
          both + ", and changing the epoch needs a unit of time",
          "tag both with one, such as @Si(\"s\") or @Unit(\"ms\")");
    }
    Ratio tick = unit.factor().ratio();
    if (unit.factor().piPower() != 0
        || tick.numerator().max(tick.denominator()).bitLength() >= Long.SIZE) {
      throw refusal(
          "%s, and %s is not a fraction of a second with 63-bit terms"
              .formatted(both, value.tag(Facet.UNIT)),
          "use a simpler unit, or convert it in a default method");
    }
    return tick;
  }

  private static Refusal refusal(String problem, String remedy) {
    return new Refusal(Key.ADAPTER_EPOCH, problem, remedy);
  }
}
