package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import dev.plumbline.model.TimeScale;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts times by way of a long of nanoseconds: to and from {@code Instant}, {@code Timestamp}
 * and {@code Duration}, and between a known clock and one whose start is an extra input.
 */
final class Times {
  private static final TaggedType NANOS = KnownTypes.LONG.with(Facet.UNIT, "ns");

  private Times() {}

  static boolean applies(Source from, Target to) {
    return (isObject(from.type) || isObject(to.type())) && isTime(from.type) && isTime(to.type());
  }

  private static boolean isObject(TaggedType type) {
    return Stream.of(KnownTypes.INSTANT, KnownTypes.TIMESTAMP, KnownTypes.DURATION)
        .anyMatch(type::isSameType);
  }

  static boolean isTime(TaggedType type) {
    return isObject(type) || Dimensions.isNumber(type);
  }

  private static @Nullable String epoch(TaggedType type) {
    String implied =
        type.isSameType(KnownTypes.DURATION)
            ? Epochs.DURATION
            : isObject(type) ? Epochs.UNIX : null;
    return type.tag(Facet.EPOCH) != null ? type.tag(Facet.EPOCH) : implied;
  }

  private static boolean isKnown(@Nullable String epoch) {
    return epoch != null && TimeScale.named(epoch).isPresent();
  }

  /** Whether one side is on a known clock, and the other counts from a start that is not. */
  static boolean needsStart(Source from, Target to, Scope scope) {
    String source = epoch(from.type);
    String target = epoch(to.type());
    if (source == null
        || target == null
        || isKnown(source) == isKnown(target)
        || Sense.of(from.type, to.type()).isRelative()) {
      return false;
    }
    String unknown = isKnown(source) ? target : source;
    return !TagNames.isVariable(unknown)
        && (!unknown.equals(Epochs.DURATION) || start(unknown, scope) != null);
  }

  private static @Nullable Source start(String clock, Scope scope) {
    return scope.inputs.only(
        each -> isTime(each.type) && isKnown(epoch(each.type)) && !scope.inputs.fillsProperty(each),
        "be when " + clock + " read zero");
  }

  static Expr convert(Source given, Target place, Scope scope) {
    // An instant is never a spread, whatever the other end is called.
    boolean instant =
        Stream.of(given.type, place.type())
            .anyMatch(type -> isObject(type) && !type.isSameType(KnownTypes.DURATION));
    Sense sense = instant ? Sense.QUANTITY : Sense.of(given.type, place.type());
    Source from = given.retagged(sense.on(given.type));
    Target to = place.retyped(sense.on(place.type()));
    Source value =
        to.type().form() == Form.PRIMITIVE || !isObject(from.type)
            ? from
            : from.made(from.type, from.read());
    Source count = count(value, to, scope);
    if (needsStart(from, to, scope)) {
      sense.requireOffsetAllowed(from, to);
      count = shifted(count, to, scope);
    }
    return Scalars.nullable(from, to, write(count, to));
  }

  private static Source shifted(Source count, Target to, Scope scope) {
    boolean onto = isKnown(epoch(to.type()));
    String clock = Objects.requireNonNull(epoch(onto ? count.type : to.type()));
    Source input = start(clock, scope);
    if (input == null) {
      throw new Refusal(
          Key.ADAPTER_EPOCH,
          "%s is %s but %s is %s, and when %s starts is not known"
              .formatted(count, epoch(count.type), to, epoch(to.type()), clock),
          scope.inputs.add("@Unit(\"ns\") @Epoch(UNIX) long bootTime")
              + ", or an Instant: the moment at which it read zero");
    }
    scope.inputs.start(input, clock);
    TaggedType known = NANOS.with(Facet.EPOCH, epoch(input.type));
    TaggedType unknown = NANOS.with(Facet.EPOCH, clock);
    Expr zero = Scalars.as(known, count(scope.use(input), to, scope), to);
    Expr nanos = Scalars.as(onto ? unknown : known, count, to);
    return count.made(
        onto ? known : unknown,
        Expr.call(KnownTypes.ADAPTING, onto ? "plus" : "minus", nanos, zero, to.text()));
  }

  /** A time as a number. */
  private static Source count(Source time, Target to, Scope scope) {
    if (!isObject(time.type)) {
      return time;
    }
    Expr value = scope.required(time);
    value = time.type.isSameType(KnownTypes.TIMESTAMP) ? value.call("toInstant") : value;
    return time.made(
        NANOS.with(Facet.EPOCH, epoch(time.type)),
        Expr.call(KnownTypes.ADAPTING, "nanos", value, to.text()));
  }

  private static Expr write(Source count, Target to) {
    TaggedType type = to.type();
    if (!isObject(type)) {
      return Scalars.frameless(count, to);
    }
    TaggedType nanos = NANOS.with(Facet.EPOCH, epoch(type));
    if (type.isSameType(KnownTypes.DURATION)) {
      return Expr.call(type, "ofNanos", Scalars.as(nanos, count, to));
    }
    if (type.isSameType(KnownTypes.INSTANT)) {
      return Expr.call(type, "ofEpochSecond", Expr.literal(0), Scalars.as(nanos, count, to));
    }
    TaggedType micros = nanos.with(Facet.UNIT, "us");
    Expr rounded = Scalars.as(nanos, count.made(micros, Scalars.as(micros, count, to)), to);
    return Expr.call(
        type, "from", Expr.call(KnownTypes.INSTANT, "ofEpochSecond", Expr.literal(0), rounded));
  }
}
