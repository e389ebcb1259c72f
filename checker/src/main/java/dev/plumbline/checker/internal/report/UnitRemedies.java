package dev.plumbline.checker.internal.report;

import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Mismatch;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Quantity.Story;
import dev.plumbline.checker.internal.rules.Reading;
import dev.plumbline.model.Powers;
import java.math.BigDecimal;
import java.math.MathContext;

/** How to mend a wrong unit: the factor to use, the offset to add, or what the formula lacks. */
final class UnitRemedies {
  private static final MathContext DIGITS = new MathContext(10);

  private UnitRemedies() {}

  /** Whether the value has the right dimension, and constants that fail to convert it. */
  static boolean isWrongFactor(Mismatch mismatch) {
    if (mismatch.facet() != Facet.UNIT) {
      return false;
    }
    Quantity found = Messages.unit(mismatch.found());
    Quantity needed = Messages.unit(mismatch.needed());
    return found.rival() == null
        && needed.rival() == null
        && !Reading.close(found.story().factor(), 1)
        && found.story().base().dimension().equals(needed.story().base().dimension());
  }

  /** Whether the value was in the right unit before its constants were applied. */
  static boolean needsNoFactor(Mismatch mismatch) {
    return Reading.close(factor(mismatch), 1) && offset(mismatch) == 0;
  }

  /** Whether the value is in degrees where radians are needed, or the reverse, as it was tagged. */
  static boolean isOtherAngle(Mismatch mismatch) {
    Quantity found = Messages.unit(mismatch.found());
    return found.rival() == null
        && Reading.close(found.story().factor(), 1)
        && found.dimension().equals(Messages.unit(mismatch.needed()).dimension())
        && found.story().base().angle() != 0
        && !shortcut(factor(mismatch)).isEmpty();
  }

  static String of(Mismatch mismatch) {
    Quantity found = Messages.unit(mismatch.found());
    Quantity needed = Messages.unit(mismatch.needed());
    if (!found.story().base().dimension().equals(needed.story().base().dimension())) {
      return otherDimension(found, needed);
    }
    double factor = factor(mismatch);
    double applied = found.story().factor();
    double offset = offset(mismatch);
    if (offset != 0) {
      String shift = (offset > 0 ? "add " : "subtract ") + number(Math.abs(offset));
      String steps = Reading.close(factor, 1) ? shift : operation(factor) + ", then " + shift;
      return "to convert " + found.name() + " to " + needed.name() + ", " + steps;
    }
    if (Reading.close(factor, 1)) {
      return Reading.close(applied, 1)
          ? "subtract another temperature from it to make a difference"
          : "remove the factor, or mend the tag if the value is not in " + found.name();
    }
    if (Reading.close(applied, 1)) {
      String turns = countingTurns(mismatch);
      return operation(factor)
          + " to convert it to "
          + needed.name()
          + (turns.isEmpty() ? shortcut(factor) : turns);
    }
    if (Reading.close(applied, factor)) {
      return "its terms are in different units: give each its own factor";
    }
    return Reading.close(applied * factor, 1)
        ? "the factor is upside down: " + operation(factor) + " instead"
        : "the constants " + operation(applied) + ": " + operation(factor) + " instead";
  }

  /** How to bring the right operand to the unit that the left one's constants give it. */
  static String matching(Mismatch operands) {
    double factor = factor(operands) * Messages.unit(operands.needed()).story().factor();
    return Reading.close(factor, 1) ? "remove the factor" : operation(factor) + " instead";
  }

  private static String otherDimension(Quantity found, Quantity needed) {
    Powers missing = needed.story().base().dimension().times(found.story().base().dimension(), -1);
    boolean divides = true;
    for (String symbol : missing.symbols()) {
      divides &= missing.exponent(symbol) < 0;
    }
    String lack =
        divides
            ? "dividing by a value in " + missing.pow(-1)
            : "multiplying by a value in " + missing;
    if (found.story().factor() != 1) {
      return "check the formula: it needs "
          + lack
          + "; if a constant in it has a unit, tag that constant";
    }
    return found.story().text() != null
        ? "no conversion exists: is this the right value, or does it need " + lack + "?"
        : "check the formula: it needs " + lack;
  }

  /** Which side of an operator to speak of: the one being converted, or else the one not in SI. */
  static boolean isBetterMendedLeft(Mismatch operands) {
    if (operands.facet() != Facet.UNIT || isWrongFactor(operands)) {
      return false;
    }
    double left = Messages.unit(operands.needed()).story().base().scale();
    double right = Messages.unit(operands.found()).story().base().scale();
    return isWrongFactor(operands.reversed()) || (right == 1 && left != 1);
  }

  private static double factor(Mismatch mismatch) {
    Reading from = Messages.unit(mismatch.found()).story().base();
    Reading to = Messages.unit(mismatch.needed()).story().base();
    return from.scaleAgainst(to) / to.scaleAgainst(from);
  }

  private static double offset(Mismatch mismatch) {
    Reading from = Messages.unit(mismatch.found()).story().base();
    Reading to = Messages.unit(mismatch.needed()).story().base();
    double offset = (from.zero() - to.zero()) / to.scale();
    return from.isTemperature() && Math.abs(offset) > 1e-6 ? offset : 0;
  }

  /** The other factor, for a product or quotient in which a turn may be a plain count. */
  private static String countingTurns(Mismatch mismatch) {
    Story found = Messages.unit(mismatch.found()).story();
    Reading from = found.base();
    Reading to = Messages.unit(mismatch.needed()).story().base();
    if (found.text() != null
        || from.hertz() != 0
        || to.hertz() != 0
        || (from.angle() == 0) == (to.angle() == 0)) {
      return "";
    }
    double factor = from.countingTurns().scale() / to.countingTurns().scale();
    return Reading.close(factor, 1) ? "" : "; but if it counts whole turns, " + operation(factor);
  }

  private static String shortcut(double factor) {
    if (Reading.close(factor, Reading.DEGREE)) {
      return ", or call Math.toRadians";
    }
    return Reading.close(factor * Reading.DEGREE, 1) ? ", or call Math.toDegrees" : "";
  }

  /**
   * A factor as a programmer would write it: by π where it has one, and dividing if that is neater.
   */
  private static String operation(double factor) {
    if (isShort(factor) && (factor >= 1 || !isWhole(1 / factor))) {
      return "multiply by " + number(factor);
    }
    if (isShort(1 / factor)) {
      String divisor = number(1 / factor);
      // Written as a double, so that following the advice on an int does not truncate.
      return "divide by " + divisor + (divisor.matches("\\d+") ? ".0" : "");
    }
    if (isWhole(Reading.TURN / factor) && !isWhole(Math.PI / factor / 180)) {
      double turns = Reading.TURN / factor;
      return "multiply by 2 * Math.PI" + (Reading.close(turns, 1) ? "" : " / " + number(turns));
    }
    if (isWhole(Math.PI / factor)) {
      return "multiply by Math.PI / " + number(Math.PI / factor);
    }
    if (Reading.close(factor * Reading.TURN, 1)) {
      return "divide by 2 * Math.PI";
    }
    if (isWhole(factor * Math.PI)) {
      return "multiply by " + number(factor * Math.PI) + " / Math.PI";
    }
    return "multiply by " + number(factor);
  }

  private static boolean isWhole(double value) {
    return value > 0.5 && isShort(value) && Math.abs(value / Math.rint(value) - 1) < 1e-9;
  }

  private static boolean isShort(double value) {
    return Double.isFinite(value)
        && new BigDecimal(value, DIGITS).stripTrailingZeros().precision() <= 8;
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    boolean plain = value >= 1e-4 && rounded.scale() > -5;
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
