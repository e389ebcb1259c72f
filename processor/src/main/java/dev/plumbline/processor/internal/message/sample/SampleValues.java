package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.convert.ConversionSteps;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses the values of a sample, always the same for one message and variant. */
final class SampleValues {
  /** 2025-01-01, in Unix seconds. */
  private static final double RECENTLY = 1_735_689_600;

  private static final Map<String, Double> PER_SECOND =
      Map.of("s", 1.0, "ms", 1e3, "us", 1e6, "ns", 1e9);

  private static final List<String> WORDS = List.of("alpha", "bravo", "delta", "echo");
  private static final Set<String> QUATERNION = Set.of("w", "x", "y", "z");

  private final int variant;
  private final Random random;
  private int signed;

  SampleValues(MessageLayout layout, int variant) {
    this.variant = variant;
    this.random = new Random(31L * layout.name().hashCode() + variant);
  }

  boolean isPresent() {
    return variant == 0 || (variant > 1 && random.nextBoolean());
  }

  String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  int length() {
    return variant == 0 ? 2 : random.nextInt(4);
  }

  /** The value that a field needs for the sake of others: a count, or a unit quaternion's part. */
  static @Nullable Double preferred(Shape.Struct struct, Field field) {
    if (!(field.shape() instanceof Shape.Scalar count)) {
      return null;
    }
    long least = Long.MIN_VALUE;
    long most = Long.MAX_VALUE;
    for (Field other : struct.fields()) {
      Shape sent = other.shape() instanceof Shape.IfPresent it ? it.present() : other.shape();
      if (sent instanceof Shape.Repeated repeated
          && repeated.extent() instanceof Extent.ByField by
          && by.field().equals(field.name())) {
        least = Math.max(least, -by.plus());
        most = Math.min(most, (long) by.max() - by.plus());
      }
    }
    if (least != Long.MIN_VALUE) {
      return (double) Math.min(Math.min(most, count.slot().max()), Math.max(0, least + 2));
    }
    return Set.copyOf(struct.components()).equals(QUATERNION) ? Double.valueOf(0.5) : null;
  }

  /** Is missing if the value is to be unknown, or if none was found. */
  Datum scalar(Shape.Scalar shape, @Nullable Double preferred) {
    if (shape instanceof Shape.OrUnknown optional) {
      return isPresent()
          ? known(optional.known(), preferred, optional::isUnknown)
          : new Datum.Missing();
    }
    return known(shape, preferred, raw -> false);
  }

  private Datum known(Shape.Scalar shape, @Nullable Double preferred, Predicate<Number> isUnknown) {
    if (shape instanceof Shape.Choice choice) {
      Shape.Constant one = choice.constants().get(random.nextInt(choice.constants().size()));
      return new Datum.Constants(List.of(one.name()), one.code());
    }
    if (shape instanceof Shape.FlagSet flags) {
      List<Shape.Constant> some = flags.constants().stream().filter(flag -> isPresent()).toList();
      return new Datum.Constants(
          some.stream().map(Shape.Constant::name).toList(),
          some.stream().mapToLong(flag -> 1L << flag.code()).sum());
    }
    if (!(shape instanceof Shape.Quantity number)) {
      return new Datum.Truth(isPresent());
    }
    List<Double> candidates = candidates(number);
    if (preferred != null) {
      candidates.add(0, preferred);
    }
    for (double each : candidates) {
      Datum.Numeric found = RoundTrip.near(number, each);
      if (found != null && !isUnknown.test(found.raw())) {
        return found;
      }
    }
    return new Datum.Missing();
  }

  /** In the record's unit, most plausible first. Later variants start anywhere in the range. */
  private List<Double> candidates(Shape.Quantity number) {
    List<Double> candidates = new ArrayList<>();
    WireSlot slot = number.slot();
    Shape.Limits limits = number.limits();
    double lo = limits != null ? limits.lo() : slot.isWhole() ? (double) slot.min() : -1e6;
    double hi = limits != null ? limits.hi() : slot.isWhole() ? (double) slot.max() : 1e6;
    Shape.Valid valid = number.valid();
    if (valid != null) {
      lo = Math.max(-Float.MAX_VALUE, RoundTrip.unscaled(number, valid.min()).doubleValue());
      hi = Math.min(Float.MAX_VALUE, RoundTrip.unscaled(number, valid.max()).doubleValue());
    }
    boolean bounded = limits != null || valid != null || number.linear() != null;
    Formula fromWire = number.fromWire();
    ConversionSteps steps = ConversionSteps.of(fromWire);
    if (variant > 1) {
      // Beyond 2^53, a codec's exact quotient need not be the nearest double.
      double from = Math.max(lo, limits == null ? -0x1p32 : lo);
      double to = Math.min(hi, limits == null ? 0x1p32 : hi);
      candidates.add(steps.apply(from + (to - from) * random.nextDouble()));
    }
    String unit = Objects.requireNonNullElse(number.type().tags().get(Facet.UNIT), "");
    if (Epochs.UNIX.equals(number.type().tags().get(Facet.EPOCH))) {
      candidates.add((RECENTLY + random.nextInt(86_400)) * PER_SECOND.getOrDefault(unit, 1.0));
    }
    double modest = (1 + random.nextInt(11)) / 8.0;
    // Every other number that can be negative is, starting with the first, to show how signs
    // travel.
    int sign = Math.min(steps.apply(lo), steps.apply(hi)) < 0 && signed++ % 2 == 0 ? -1 : 1;
    if (number.primitive().isInteger()) {
      candidates.add(sign * (1.0 + random.nextInt(12)));
    } else if (unit.equals("K")) {
      candidates.add(290 + modest);
    } else {
      candidates.add(sign * (unit.contains("rad") ? modest : 10 * modest));
    }
    for (double part : new double[] {0.55 + 0.2 * random.nextDouble(), 0.5, 1, 0}) {
      double span = bounded ? hi - lo : Math.min(hi, 100);
      double candidate = steps.apply((bounded ? lo : 0) + span * part);
      if (Double.isFinite(candidate)) {
        candidates.add(BigDecimal.valueOf(candidate).round(new MathContext(3)).doubleValue());
        candidates.add(candidate);
      }
    }
    candidates.addAll(List.of(1.0, 0.0, -1.0));
    return candidates;
  }
}
