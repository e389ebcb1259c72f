package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.convert.ConversionSteps;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Proposes values for a number, in the record's unit, with the most plausible first. */
final class SampleValues {
  /** 2025-01-01, in Unix seconds. */
  private static final double RECENTLY = 1_735_689_600;

  private static final Map<String, Double> PER_SECOND =
      Map.of("s", 1.0, "ms", 1e3, "us", 1e6, "ns", 1e9);

  private SampleValues() {}

  /** If {@code wide}, the first is from anywhere in the wire's range. */
  static List<Double> of(Shape.Quantity number, Random random, boolean wide) {
    List<Double> candidates = new ArrayList<>();
    WireSlot slot = number.slot();
    Shape.Limits limits = number.limits();
    double lo = limits != null ? limits.lo() : slot.isWhole() ? (double) slot.min() : -1e6;
    double hi = limits != null ? limits.hi() : slot.isWhole() ? (double) slot.max() : 1e6;
    Formula fromWire = number.fromWire();
    ConversionSteps steps = ConversionSteps.of(fromWire);
    if (wide) {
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
    if (number.primitive().isInteger()) {
      candidates.add(1.0 + random.nextInt(12));
    } else if (unit.equals("K")) {
      candidates.add(290 + modest);
    } else {
      candidates.add(unit.contains("rad") ? modest : 10 * modest);
    }
    for (double part : new double[] {0.55 + 0.2 * random.nextDouble(), 0.5, 1, 0}) {
      double span = limits == null ? Math.min(hi, 100) : hi - lo;
      double candidate = steps.apply((limits == null ? 0 : lo) + span * part);
      if (Double.isFinite(candidate)) {
        candidates.add(BigDecimal.valueOf(candidate).round(new MathContext(3)).doubleValue());
        candidates.add(candidate);
      }
    }
    candidates.addAll(List.of(1.0, 0.0, -1.0));
    return candidates;
  }
}
