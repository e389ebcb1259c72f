package dev.plumbline.processor.internal.adapter.plan;

import static java.util.Objects.requireNonNull;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Ratio;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Operand;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts a GPS week with its time of week, by way of one long count since GPS time began. That
 * counts in the time of week's own unit if it is an integer, so that there is one rounding, and
 * otherwise in nanoseconds.
 */
final class WeekTimes {
  private static final Measure WEEK = Measure.parse("week");
  private static final long NANOS_PER_WEEK = 604_800_000_000_000L;

  /** The unit of the count, and how many of it and of the time of week's unit make a week. */
  private record Ticks(TaggedType span, long perWeek, long storedPerWeek) {
    TaggedType type(boolean present) {
      return (present ? KnownTypes.LONG : KnownTypes.BOXED_LONG).withTags(span.tags());
    }
  }

  private WeekTimes() {}

  /** Two numbers, of which just one is in weeks. */
  static boolean isPair(List<TaggedType> types) {
    return types.size() == 2
        && types.stream().allMatch(Dimensions::isNumber)
        && isWeek(types.get(0)) != isWeek(types.get(1));
  }

  /** One value that could be an instant. */
  static boolean isSingle(List<TaggedType> types) {
    TaggedType type =
        Containers.isOptional(types.get(0)) ? Containers.element(types.get(0)) : types.get(0);
    return types.size() == 1 && (Times.isTime(type) || type.name().equals("java.math.BigInteger"));
  }

  private static boolean isWeek(TaggedType type) {
    Measure unit =
        Dimensions.isNumber(type) && Dimensions.isAnyOf(type, "s") ? Dimensions.unit(type) : null;
    return unit != null && unit.factor().equals(WEEK.factor());
  }

  private static boolean isSpan(TaggedType type) {
    return Dimensions.isNumber(type)
        && Dimensions.isAnyOf(type, "s")
        && !isWeek(type)
        && !Sense.of(type).isSpread()
        && (type.tag(Facet.EPOCH) == null || Epochs.DURATION.equals(type.tag(Facet.EPOCH)));
  }

  /** The instant that two sources give together, in either order. */
  static Source join(List<Source> pair, Scope scope) {
    Source week = pair.get(isWeek(pair.get(0).type) ? 0 : 1);
    Source time = pair.get(isWeek(pair.get(0).type) ? 1 : 0);
    Ticks ticks = ticks(week.value(), time.value());
    Target named = new Target(time.name, label(time.name), time.key, null, ticks.span(), null);
    TaggedType stored =
        Dimensions.isInteger(time.type) ? ticks.span() : Dimensions.doubleIn(time.type);
    Expr checked =
        Expr.call(
            KnownTypes.WEEKS,
            "within",
            Scalars.as(stored, time, named),
            whole(ticks.storedPerWeek()),
            named.text());
    Expr count =
        Expr.call(
            KnownTypes.WEEKS,
            "join",
            Scalars.as(
                KnownTypes.LONG.withTags(week.type.without(Facet.KIND).tags()),
                week,
                named.named(week)),
            Scalars.as(ticks.span(), time.made(stored, checked), named),
            whole(ticks.perWeek()),
            new Expr.Text(label(week.name)));
    boolean present = week.present && time.present;
    TaggedType type = ticks.type(present).with(Facet.EPOCH, Epochs.GPS);
    return Source.root(
        week + " with " + time,
        week.key,
        type,
        scope.let(type, "gpsTime", week.unlessNull(time.unlessNull(count))),
        present);
  }

  /** The values for two targets, in their order. */
  static List<Source> split(Source from, List<Target> pair, Scope scope) {
    boolean weekFirst = isWeek(pair.get(0).type());
    Target week = pair.get(weekFirst ? 0 : 1);
    Target time = pair.get(weekFirst ? 1 : 0);
    Ticks ticks = ticks(week.value(), time.value());
    TaggedType given = Containers.innermost(from.type);
    if (isWeek(given) || Sense.of(given).isRelative()) {
      throw new Refusal(
          Key.ADAPTER_EPOCH,
          "%s is not an instant that %s and %s could hold".formatted(from, week, time),
          "pair them with a time that has an epoch, and a unit finer than a week");
    }
    TaggedType type = ticks.type(from.present).with(Facet.EPOCH, Epochs.GPS);
    Source count = held(from, type, scope.convert(from, week.step(type)), scope);
    Expr perWeek = whole(ticks.perWeek());
    if (Primitive.of(time.type()) == Primitive.FLOAT) {
      Expr rounded =
          Scalars.as(
              KnownTypes.FLOAT.with(Facet.UNIT, time.tag(Facet.UNIT)),
              count.made(ticks.span(), new Expr.Infix(count.read(), '%', perWeek)),
              time);
      count =
          held(
              from,
              type,
              count.unlessNull(
                  Expr.call(
                      KnownTypes.WEEKS,
                      "carried",
                      count.read(),
                      perWeek,
                      rounded,
                      whole(ticks.storedPerWeek()),
                      week.text())),
              scope);
    }
    Source weeks =
        held(
            from,
            type.with(Facet.UNIT, "week"),
            count.unlessNull(
                Expr.call(KnownTypes.WEEKS, "week", count.read(), perWeek, week.text())),
            scope);
    Source rest =
        held(
            from,
            ticks.type(from.present),
            count.unlessNull(new Expr.Infix(count.read(), '%', perWeek)),
            scope);
    return weekFirst ? List.of(weeks, rest) : List.of(rest, weeks);
  }

  private static Source held(Source from, TaggedType type, Expr value, Scope scope) {
    return Source.root(from.name, from.key, type, scope.let(type, "gpsTime", value), false);
  }

  private static Ticks ticks(Operand week, Operand time) {
    if (!Epochs.GPS.equals(week.tag(Facet.EPOCH))
        || !Dimensions.isInteger(week.type())
        || Sense.of(week.type()).isRelative()) {
      throw new Refusal(
          Key.ADAPTER_EPOCH,
          "%s is not known to be a whole number of weeks since GPS time began".formatted(week),
          "tag an integer @Epoch(GPS) if it never rolls over; otherwise resolve it with GpsTime.ofWeek10 or ofWeek13 in a via method");
    }
    if (!isSpan(time.type())) {
      throw new Refusal(
          Key.ADAPTER_EPOCH,
          "%s is not tagged as a time since the start of %s".formatted(time, week),
          "give it a unit of time, and @Epoch(DURATION) or no epoch");
    }
    Measure unit = requireNonNull(Dimensions.unit(time.type()));
    Ratio perWeek = WEEK.factor().ratio().over(unit.factor().ratio());
    if (unit.factor().piPower() != 0
        || !perWeek.denominator().equals(BigInteger.ONE)
        || perWeek.numerator().compareTo(BigInteger.valueOf(NANOS_PER_WEEK)) > 0) {
      throw new Refusal(
          Key.ADAPTER_UNIT,
          "%s is in %s, which does not divide a week or is finer than a nanosecond"
              .formatted(time, time.tag(Facet.UNIT)),
          "correct the unit, or compute it with @Rename(via = \"...\")");
    }
    long stored = perWeek.numerator().longValueExact();
    return Dimensions.isInteger(time.type())
        ? new Ticks(KnownTypes.LONG.with(Facet.UNIT, time.tag(Facet.UNIT)), stored, stored)
        : new Ticks(KnownTypes.LONG.with(Facet.UNIT, "ns"), NANOS_PER_WEEK, stored);
  }

  /**
   * Refuses, with the {@code @Rename} to write, a structure with a week that is paired with a time.
   */
  static void requireListed(Source from, Target to, Scope scope) {
    String remedy =
        isSingle(List.of(to.type()))
            ? remedy(
                SourceMembers.of(from, scope),
                List.of(new Target(to.name(), to.label(), "", "", to.type(), null)))
            : isSingle(List.of(from.type)) && scope.structures().of(to.type()) != null
                ? rename(
                    "",
                    listed(
                        requireNonNull(scope.structures().of(to.type())).readable().stream()
                            .map(each -> new Operand(each.name(), each.type()))
                            .toList()))
                : null;
    if (remedy != null) {
      throw new Refusal(
          Key.ADAPTER_TYPE,
          "%s does not convert to %s until the time of week is named".formatted(from, to),
          "declare a method from %s to %s with %s".formatted(from.type, to.type(), remedy));
    }
  }

  /** The {@code @Rename} that would fill a missing time from a week, or a missing week; if any. */
  static @Nullable String remedy(List<Source> members, List<Target> missing) {
    String from = listed(members.stream().map(each -> new Operand(each.key, each.type)).toList());
    String to =
        listed(
            missing.stream()
                .map(
                    each ->
                        new Operand(
                            Objects.requireNonNullElse(each.path(), each.key()), each.type()))
                .toList());
    List<String> instants =
        members.stream().filter(each -> isInstant(each.type)).map(each -> each.key).toList();
    return to != null
        ? rename(from != null ? from : instants.size() == 1 ? instants.get(0) : "...", to)
        : missing.stream()
            .filter(each -> isInstant(each.type()))
            .findFirst()
            .map(each -> rename(from, Objects.requireNonNullElse(each.path(), each.key())))
            .orElse(null);
  }

  private static boolean isInstant(TaggedType type) {
    return isSingle(List.of(type))
        && !isWeek(type)
        && !isSpan(type)
        && (type.tag(Facet.EPOCH) != null || !Dimensions.isNumber(type));
  }

  private static @Nullable String listed(List<Operand> values) {
    List<String> spans =
        values.stream().filter(each -> isSpan(each.type())).map(Operand::name).toList();
    return values.stream()
        .filter(each -> isWeek(each.type()) && !spans.isEmpty())
        .findFirst()
        .map(week -> week.name() + ", " + (spans.size() == 1 ? spans.get(0) : "..."))
        .orElse(null);
  }

  private static @Nullable String rename(@Nullable String from, @Nullable String to) {
    return from == null || to == null
        ? null
        : "@Rename(from = \"%s\", to = \"%s\"), listing the GPS week and its time of week"
            .formatted(from, to);
  }

  private static Expr whole(long value) {
    return Expr.literal(value + "L");
  }

  private static String label(String name) {
    return name.replace("'", "");
  }
}
