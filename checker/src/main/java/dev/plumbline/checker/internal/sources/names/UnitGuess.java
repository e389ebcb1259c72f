package dev.plumbline.checker.internal.sources.names;

import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.SourcePosition;
import dev.plumbline.checker.internal.tags.UnitCandidate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a name says of a unit.
 *
 * @param units the one that it spells, then any others that people mean by such a name
 * @param mayHideUnit whether it may stand for another dimension too, as a constant may
 */
record UnitGuess(List<String> units, boolean mayHideUnit) {
  static UnitGuess of(String unit) {
    return new UnitGuess(List.of(unit), false);
  }

  /** A length or an angle, or one of its rates: {@code maxSpeedInches} leaves the time unsaid. */
  static UnitGuess orRates(String unit) {
    return new UnitGuess(
        List.of(
            unit, unit + "/s", unit + "/s^2", unit + (unit.matches("km|mi|nmi") ? "/h" : "/s^3")),
        false);
  }

  /** This guess for a converter or a factory, which people use for rates too. */
  UnitGuess widened() {
    return units.size() == 1 && !mayHideUnit && VariableNames.hasRates(unit())
        ? orRates(unit())
        : this;
  }

  String unit() {
    return units.get(0);
  }

  PossibleUnits toUnits(String name, @Nullable SourcePosition position) {
    return toUnits(Evidence.of(new Clue(Clue.Source.NAME, name, unit(), position)));
  }

  PossibleUnits toUnits(Evidence evidence) {
    List<UnitCandidate> candidates = new ArrayList<>();
    for (String each : units) {
      candidates.addAll(PossibleUnits.parse(each, evidence).candidates());
    }
    return new PossibleUnits(
        candidates,
        mayHideUnit,
        evidence,
        PossibleUnits.parse(unit(), evidence).derivation(),
        null);
  }
}
