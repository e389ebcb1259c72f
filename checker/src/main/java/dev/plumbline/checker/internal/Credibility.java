package dev.plumbline.checker.internal;

import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Clue.Source;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.KnownFactors;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.UnitCandidate;
import dev.plumbline.model.Facet;
import java.util.List;

/**
 * Decides which mismatches that rest on guesses are worth a warning.
 *
 * <p>One unit in place of another of the same dimension is almost always a mistake. Another
 * dimension is often meant: people keep forces in a type for speeds, and write 5 for five minutes.
 */
final class Credibility {
  private Credibility() {}

  static boolean of(Mismatch mismatch, boolean swapped) {
    Evidence evidence = mismatch.evidence();
    if (mismatch.facet() == Facet.MAPS_FROM || mismatch.facet() == Facet.MAPS_TO) {
      // Names call one frame by several words, so only a mapping that runs backwards is sure.
      return !evidence.guesses().isEmpty() && mismatch.isInverse();
    }
    if (evidence.guesses().isEmpty() && evidence.isWritten()) {
      // That is for the pass without guesses to report.
      return false;
    }
    PossibleUnits found = mismatch.found().unit();
    PossibleUnits needed = mismatch.needed().unit();
    if (mismatch.facet() != Facet.UNIT || found == null || needed == null) {
      return true;
    }
    if (found.evidence().isFromDemand()
        || isSexagesimal(found, needed)
        || isSexagesimal(needed, found)) {
      return false;
    }
    UnitCandidate from = found.derivation().base();
    UnitCandidate to = needed.derivation().base();
    if (isPlain(from) || isPlain(to)) {
      return isStickAsSpeed(found, to);
    }
    // A fraction of a degree, left over from a position on a grid, weighs whatever is interpolated.
    if (from.angle() > to.angle()
        && !to.dimension().isOne()
        && to.angle() == 0
        && isInferred(found, needed)) {
      return false;
    }
    return from.dimension().equals(to.dimension())
        ? !isDoubleAngle(found, needed)
        : swapped || isOtherDimensionCredible(found, needed);
  }

  private static boolean isOtherDimensionCredible(PossibleUnits found, PossibleUnits needed) {
    List<Clue> clues = found.evidence().or(needed.evidence()).clues();
    UnitCandidate from = found.derivation().base();
    UnitCandidate to = needed.derivation().base();

    boolean homonym =
        clues.stream()
                .anyMatch(clue -> clue.source() == Source.NAME && clue.subject().length() <= 3)
            || (from.isTemperature() && to.angle() != 0)
            || (to.isTemperature() && from.angle() != 0);
    // The constants between a time and an angle are known, and the algebra has tried them.
    boolean clockFace =
        (from.dimension().is("s") && to.dimension().isOne())
            || (to.dimension().is("s") && from.dimension().isOne());
    if (isInferred(found, needed)
        || homonym
        || (!clockFace && (mayHideDimension(found) || mayHideDimension(needed)))) {
      return false;
    }
    boolean rate = from.dimension().without("s").equals(to.dimension().without("s"));
    if (isLibrarys(found.evidence())
        && rate
        && to.dimension().exponent("s") < from.dimension().exponent("s")
        && !from.dimension().is("s")) {
      // A library's type for an angle or a length may hold a rate of one.
      return false;
    }
    boolean reused = from.scale() == 1 && (rate || !to.dimension().isOne() || to.scale() != 1);
    return !(isLibrarys(needed.evidence()) && reused);
  }

  private static boolean isInferred(PossibleUnits found, PossibleUnits needed) {
    return found.evidence().or(needed.evidence()).clues().stream()
        .anyMatch(clue -> clue.cause() != null);
  }

  private static boolean mayHideDimension(PossibleUnits unit) {
    double factor = unit.derivation().factor();
    return factor != 1 && !KnownFactors.isKnown(factor);
  }

  private static boolean isPlain(UnitCandidate unit) {
    return unit.dimension().isOne() && unit.angle() == 0;
  }

  /**
   * A ratio may stand for anything, except that a joystick's axis is no speed until it is scaled.
   */
  private static boolean isStickAsSpeed(PossibleUnits found, UnitCandidate needed) {
    List<Clue> chain = found.evidence().chain();
    return isPlain(found.derivation().base())
        && found.derivation().text() != null
        && !chain.isEmpty()
        && chain.get(0).source() == Source.CONVENTION
        && needed.dimension().exponent("s") == -1;
  }

  /** In {@code 360 * atan(x) / PI}, the constant both doubles and converts. */
  private static boolean isDoubleAngle(PossibleUnits found, PossibleUnits needed) {
    double applied = found.derivation().factor() / needed.derivation().factor();
    double right = found.derivation().base().scale() / needed.derivation().base().scale();
    return (UnitCandidate.close(right, UnitCandidate.DEGREE)
            || UnitCandidate.close(right * UnitCandidate.DEGREE, 1))
        && (UnitCandidate.close(applied, 2 * right) || UnitCandidate.close(2 * applied, right));
  }

  /** In {@code degrees + minutes / 60} the minutes are of arc. */
  private static boolean isSexagesimal(PossibleUnits part, PossibleUnits whole) {
    double parts =
        whole.derivation().factor()
            / part.derivation().factor()
            / (part.name().equals("min") ? 60 : 3600);
    // A receiver may count thousandths of a minute, or 65536ths.
    return whole.name().equals("deg")
        && part.name().matches("min|s")
        && parts > 0.5
        && UnitCandidate.close(parts, Math.rint(parts));
  }

  private static boolean isLibrarys(Evidence evidence) {
    return !evidence.isWritten()
        && evidence.clues().stream()
            .allMatch(
                clue -> clue.source() == Source.LIBRARY || clue.source() == Source.CONVENTION);
  }
}
