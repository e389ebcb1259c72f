package dev.plumbline.checker.internal.names;

import dev.plumbline.checker.internal.rules.Origin;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Reading;
import java.util.ArrayList;
import java.util.List;

/**
 * What a name says of a unit.
 *
 * @param units the one that it spells, then any others that people mean by such a name
 * @param hides whether it may stand for another dimension too, as a constant may
 */
record Guess(List<String> units, boolean hides) {
  static Guess of(String unit) {
    return new Guess(List.of(unit), false);
  }

  /** A length or an angle, or one of its rates: {@code maxSpeedInches} leaves the time unsaid. */
  static Guess orRates(String unit) {
    return new Guess(List.of(unit, unit + "/s", unit + "/s^2", unit + "/s^3"), false);
  }

  /** This guess for a converter or a factory, which people use for rates too. */
  Guess widened() {
    return units.size() == 1 && !hides && VariableNames.hasRates(unit()) ? orRates(unit()) : this;
  }

  String unit() {
    return units.get(0);
  }

  Quantity quantity(String name) {
    Origin origin = Origin.named(name, unit());
    List<Reading> readings = new ArrayList<>();
    for (String each : units) {
      readings.addAll(Quantity.parse(each, origin).readings());
    }
    return new Quantity(readings, hides, origin, Quantity.parse(unit(), origin).story(), null);
  }
}
