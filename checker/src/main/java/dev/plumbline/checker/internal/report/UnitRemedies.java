package dev.plumbline.checker.internal.report;

import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Mismatch;
import dev.plumbline.checker.internal.rules.Quantity;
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
      return operation(factor)
          + " to convert "
          + found.name()
          + " to "
          + needed.name()
          + shortcut(factor);
    }
    return Reading.close(applied * factor, 1)
        ? "the factor is upside down: " + operation(factor)
        : "the constants come to " + number(applied) + ": " + operation(factor) + " instead";
  }

  private static String otherDimension(Quantity found, Quantity needed) {
    Powers missing = needed.story().base().dimension().times(found.story().base().dimension(), -1);
    if (found.story().text() != null && found.story().factor() == 1) {
      return "use another value, or derive one: it is short of a factor in " + missing;
    }
    return "check the formula: it is short of a factor in " + missing;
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
