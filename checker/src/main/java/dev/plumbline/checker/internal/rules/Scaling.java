package dev.plumbline.checker.internal.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * What the constants of one product do to a unit. Each may merely scale the value or may convert
 * it, so {@code 2 * ms / 1000.0} reads as ms, as half-ms, as s and as half-s. A well-known factor
 * such as π/180 always converts, and any factor that is not a plain number may hide a unit.
 */
final class Scaling {
  private final Quantity unit;
  private final boolean strict;

  private Scaling(Quantity unit, boolean strict) {
    this.unit = unit;
    this.strict = strict;
  }

  static Quantity apply(Quantity unit, List<Constant> constants, boolean strict) {
    return constants.isEmpty() || unit.rival() != null
        ? unit
        : new Scaling(unit, strict).by(constants);
  }

  private Quantity by(List<Constant> written) {
    List<Constant> constants = mergeConversions(written);
    double total = 1;
    boolean hides = false;
    List<Reading> readings = unit.readings();
    for (Constant constant : constants) {
      double size = Math.abs(constant.value());
      if (size > 0 && size < Double.POSITIVE_INFINITY) {
        total *= size;
        hides |= !alwaysConverts(size) && (!constant.plain() || isCountOrRatio());
        readings = multiply(readings, size);
      } else {
        // Zero and infinity have whatever unit is wanted.
        hides = true;
      }
    }
    if (constants.size() > 1 && alwaysConverts(total)) {
      hides = false;
      readings = convertedWholly(readings, total);
    }
    return new Quantity(
        readings,
        unit.hides() || (hides && !strict),
        unit.origin(),
        unit.story().scaled(total),
        null);
  }

  /** Joins neighbours that together are a conversion, as π and 1/180 are. */
  private List<Constant> mergeConversions(List<Constant> constants) {
    List<Constant> merged = new ArrayList<>();
    for (Constant next : constants) {
      int last = merged.size() - 1;
      if (last >= 0
          && !alwaysConverts(next.value())
          && !alwaysConverts(merged.get(last).value())
          && Constant.isConversion(merged.get(last).value() * next.value())
          && alwaysConverts(merged.get(last).value() * next.value())) {
        merged.set(last, Constant.of(merged.get(last).value() * next.value(), true));
      } else {
        merged.add(next);
      }
    }
    return merged;
  }

  private List<Reading> multiply(List<Reading> readings, double factor) {
    Readings result = new Readings();
    for (Reading reading : readings) {
      if (!alwaysConverts(reading, factor)) {
        result.add(reading);
      }
      result.add(reading.withScale(reading.scale() / factor));
    }
    return result.toList();
  }

  /**
   * The readings when all the constants together come to a conversion. One that reaches SI on the
   * way stays: {@code rpm * 2 * PI / 60 / 6} comes to π/180 only by the accident of a gear ratio.
   */
  private List<Reading> convertedWholly(List<Reading> partial, double total) {
    Readings result = new Readings();
    boolean startedInSi = false;
    for (Reading reading : unit.readings()) {
      result.add(reading.withScale(reading.scale() / total));
      startedInSi |= Reading.close(reading.scale(), 1);
    }
    for (Reading reading : partial) {
      if (!startedInSi && Reading.close(reading.scale(), 1)) {
        result.add(reading);
      }
    }
    return result.toList();
  }

  private boolean alwaysConverts(double factor) {
    for (Reading reading : unit.readings()) {
      if (alwaysConverts(reading, factor)) {
        return true;
      }
    }
    return false;
  }

  private boolean alwaysConverts(Reading reading, double factor) {
    return (reading.angle() != 0 && Constant.convertsAngles(factor))
        || (reading.isWrittenWithLength() && Constant.convertsLengths(factor))
        || (strict && Constant.isThousandfold(factor));
  }

  /** Beside a ratio or a count of ticks even a whole number may have a unit: 2 * cos(h) is in m. */
  private boolean isCountOrRatio() {
    return unit.dimension().isOne() || unit.dimension().hasSymbolStarting('{');
  }
}
