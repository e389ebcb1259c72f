package dev.plumbline.checker.internal.report;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.tags.Derivation;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.UnitCandidate;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Powers;

/** How to fix a wrong unit: the factor to use, the offset to add, or what the formula lacks. */
final class UnitRemedies {

  private UnitRemedies() {}

  /** Whether the value has the right dimension, and constants that fail to convert it. */
  static boolean isWrongFactor(Mismatch mismatch) {
    if (mismatch.facet() != Facet.UNIT) {
      return false;
    }
    PossibleUnits found = Messages.unit(mismatch.found());
    PossibleUnits needed = Messages.unit(mismatch.needed());
    return found.otherBranch() == null
        && needed.otherBranch() == null
        && !UnitCandidate.close(found.derivation().factor(), 1)
        && found.derivation().base().dimension().equals(needed.derivation().base().dimension());
  }

  /** Whether the value was in the right unit before its constants were applied. */
  static boolean needsNoFactor(Mismatch mismatch) {
    return UnitCandidate.close(factor(mismatch), 1) && offset(mismatch) == 0;
  }

  /** Whether the value is in degrees where radians are needed, or the reverse, as it was tagged. */
  static boolean isOtherAngle(Mismatch mismatch) {
    PossibleUnits found = Messages.unit(mismatch.found());
    return found.otherBranch() == null
        && UnitCandidate.close(found.derivation().factor(), 1)
        && found.dimension().equals(Messages.unit(mismatch.needed()).dimension())
        && found.derivation().base().angle() != 0
        && !mathMethod(factor(mismatch)).isEmpty();
  }

  static Remedy of(JCTree value, Mismatch mismatch) {
    PossibleUnits found = Messages.unit(mismatch.found());
    PossibleUnits needed = Messages.unit(mismatch.needed());
    if (!found.derivation().base().dimension().equals(needed.derivation().base().dimension())) {
      return new Remedy.Advice(otherDimension(found, needed));
    }
    double factor = factor(mismatch);
    double applied = found.derivation().factor();
    double offset = offset(mismatch);
    if (offset == 0 && UnitCandidate.close(applied, factor)) {
      return new Remedy.Advice(
          UnitCandidate.close(factor, 1)
              ? "subtract another temperature from it to make a difference"
              : "its terms are in different units: give each its own factor");
    }
    String turns = countingTurns(mismatch);
    return new Remedy.Convert(
        value,
        found.name(),
        needed.name(),
        applied,
        factor,
        offset,
        turns.isEmpty() ? mathMethod(factor) : turns);
  }

  /** How to bring the right operand to the unit that the left one's constants give it. */
  static String matching(Mismatch operands) {
    double factor = factor(operands) * Messages.unit(operands.needed()).derivation().factor();
    return UnitCandidate.close(factor, 1)
        ? "remove the factor"
        : Factors.operation(factor) + " instead";
  }

  private static String otherDimension(PossibleUnits found, PossibleUnits needed) {
    Powers missing =
        needed.derivation().base().dimension().times(found.derivation().base().dimension(), -1);
    boolean divides = true;
    for (String symbol : missing.symbols()) {
      divides &= missing.exponent(symbol) < 0;
    }
    String lack =
        divides
            ? "dividing by a value in " + missing.pow(-1)
            : "multiplying by a value in " + missing;
    if (found.derivation().factor() != 1) {
      return "check the formula: it needs "
          + lack
          + "; if a constant in it has a unit, tag that constant";
    }
    return found.derivation().text() != null
        ? "no conversion exists: is this the right value, or does it need " + lack + "?"
        : "check the formula: it needs " + lack;
  }

  /** Which side of an operator to speak of: the one being converted, or else the one not in SI. */
  static boolean isBetterFixedOnLeft(Mismatch operands) {
    if (operands.facet() != Facet.UNIT || isWrongFactor(operands)) {
      return false;
    }
    double left = Messages.unit(operands.needed()).derivation().base().scale();
    double right = Messages.unit(operands.found()).derivation().base().scale();
    return isWrongFactor(operands.reversed()) || (right == 1 && left != 1);
  }

  private static double factor(Mismatch mismatch) {
    UnitCandidate from = Messages.unit(mismatch.found()).derivation().base();
    UnitCandidate to = Messages.unit(mismatch.needed()).derivation().base();
    return from.scaleAgainst(to) / to.scaleAgainst(from);
  }

  private static double offset(Mismatch mismatch) {
    UnitCandidate from = Messages.unit(mismatch.found()).derivation().base();
    UnitCandidate to = Messages.unit(mismatch.needed()).derivation().base();
    double offset = (from.zero() - to.zero()) / to.scale();
    return from.isTemperature() && Math.abs(offset) > 1e-6 ? offset : 0;
  }

  /** The other factor, for a product or quotient in which a turn may be a plain count. */
  private static String countingTurns(Mismatch mismatch) {
    Derivation found = Messages.unit(mismatch.found()).derivation();
    UnitCandidate from = found.base();
    UnitCandidate to = Messages.unit(mismatch.needed()).derivation().base();
    if (found.text() != null
        || from.hertz() != 0
        || to.hertz() != 0
        || (from.angle() == 0) == (to.angle() == 0)) {
      return "";
    }
    double factor = from.countingTurns().scale() / to.countingTurns().scale();
    return UnitCandidate.close(factor, 1)
        ? ""
        : "; but if it counts whole turns, " + Factors.operation(factor);
  }

  private static String mathMethod(double factor) {
    if (UnitCandidate.close(factor, UnitCandidate.DEGREE)) {
      return ", or call Math.toRadians";
    }
    return UnitCandidate.close(factor * UnitCandidate.DEGREE, 1) ? ", or call Math.toDegrees" : "";
  }
}
