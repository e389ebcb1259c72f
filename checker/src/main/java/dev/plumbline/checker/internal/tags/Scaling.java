package dev.plumbline.checker.internal.tags;

import java.util.ArrayList;
import java.util.List;

/**
 * What the constants of one product do to a unit. Each may merely scale the value or may convert
 * it, so {@code 2 * ms / 1000.0} reads as ms, as half-ms, as s and as half-s. A well-known factor
 * such as π/180 always converts, and any factor that is not a plain number may hide a unit.
 */
final class Scaling {
  private final PossibleUnits unit;
  private final boolean strict;

  private Scaling(PossibleUnits unit, boolean strict) {
    this.unit = unit;
    this.strict = strict;
  }

  static PossibleUnits apply(PossibleUnits unit, List<Constant> constants, boolean strict) {
    return constants.isEmpty() || unit.otherBranch() != null
        ? unit
        : new Scaling(unit, strict).by(constants);
  }

  private PossibleUnits by(List<Constant> written) {
    List<Constant> constants = mergeConversions(written);
    double total = 1;
    boolean mayHideUnit = false;
    List<UnitCandidate> candidates = unit.candidates();
    for (Constant constant : constants) {
      double size = Math.abs(constant.value());
      if (size > 0 && size < Double.POSITIVE_INFINITY) {
        total *= size;
        mayHideUnit |= !alwaysConverts(size) && (!constant.plain() || isCountOrRatio());
        candidates = multiply(candidates, size);
      } else {
        // Zero and infinity have whatever unit is wanted.
        mayHideUnit = true;
      }
    }
    if (constants.size() > 1 && alwaysConverts(total)) {
      mayHideUnit = false;
      candidates = convertedWholly(candidates, total);
    }
    List<UnitCandidate> hourAngle = Phases.hourAngle(unit, total);
    if (!hourAngle.isEmpty()) {
      candidates = new ArrayList<>(candidates);
      candidates.addAll(hourAngle);
    }
    return new PossibleUnits(
        candidates,
        unit.mayHideUnit() || (mayHideUnit && !strict),
        unit.evidence(),
        unit.derivation().scaled(total),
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

  private List<UnitCandidate> multiply(List<UnitCandidate> candidates, double factor) {
    CandidateSet result = new CandidateSet();
    for (UnitCandidate candidate : candidates) {
      if (!alwaysConverts(candidate, factor)) {
        result.add(candidate);
      }
      result.add(candidate.withScale(candidate.scale() / factor));
    }
    return result.toList();
  }

  /**
   * The candidates when all the constants together come to a conversion. One that reaches SI on the
   * way stays: {@code rpm * 2 * PI / 60 / 6} comes to π/180 only by the accident of a gear ratio.
   */
  private List<UnitCandidate> convertedWholly(List<UnitCandidate> partial, double total) {
    CandidateSet result = new CandidateSet();
    boolean startedInSi = false;
    for (UnitCandidate candidate : unit.candidates()) {
      result.add(candidate.withScale(candidate.scale() / total));
      startedInSi |= UnitCandidate.close(candidate.scale(), 1);
    }
    for (UnitCandidate candidate : partial) {
      if (!startedInSi && UnitCandidate.close(candidate.scale(), 1)) {
        result.add(candidate);
      }
    }
    return result.toList();
  }

  private boolean alwaysConverts(double factor) {
    for (UnitCandidate candidate : unit.candidates()) {
      if (alwaysConverts(candidate, factor)) {
        return true;
      }
    }
    return false;
  }

  private boolean alwaysConverts(UnitCandidate candidate, double factor) {
    return (candidate.angle() != 0 && Constant.convertsAngles(factor))
        || (candidate.isWrittenWithLength() && Constant.convertsLengths(factor))
        || (strict && Constant.isThousandfold(factor));
  }

  /** Beside a ratio or a count of ticks even a whole number may have a unit: 2 * cos(h) is in m. */
  private boolean isCountOrRatio() {
    return unit.dimension().isOne() || unit.dimension().hasSymbolStarting('{');
  }
}
