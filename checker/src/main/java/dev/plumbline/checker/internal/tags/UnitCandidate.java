package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Measure;
import dev.plumbline.model.Powers;

/**
 * One unit that a value may be in. {@code ms / 1000.0} has two: milliseconds, scaled, and seconds.
 *
 * @param scale the size in coherent SI units, or NaN for any size
 * @param zero where a temperature's scale starts, in kelvin, or NaN for a difference
 * @param angle the exponent of the angle that the unit was written with
 * @param hertz the exponent of {@code Hz} in it
 * @param length whether it was written with a length
 * @param quotient whether a division made it, so that it may count turns
 */
public record UnitCandidate(
    Powers dimension,
    double scale,
    double zero,
    double angle,
    double hertz,
    boolean length,
    boolean quotient) {

  public static final double TURN = 2 * Math.PI;
  public static final double DEGREE = Math.PI / 180;

  static final UnitCandidate ONE = new UnitCandidate(Powers.ONE, 1, 0, 0, 0, false, false);

  private static final double TOLERANCE = 1e-3;
  private static final double ZERO_TOLERANCE = 273.15 * TOLERANCE;

  static UnitCandidate of(Measure unit) {
    boolean quotient = false;
    for (String symbol : unit.spelling().symbols()) {
      quotient |= unit.spelling().exponent(symbol) < 0;
    }
    return new UnitCandidate(
        unit.dimension(),
        unit.factor().doubleValue(),
        unit.traits().difference() ? Double.NaN : unit.zero().doubleValue(),
        unit.angle(),
        unit.hertz(),
        unit.traits().length(),
        quotient);
  }

  /** Whether two sizes agree within 0.1 %. NaN agrees with anything. */
  public static boolean close(double a, double b) {
    return !(Math.abs(a - b) > TOLERANCE * Math.max(Math.abs(a), Math.abs(b)));
  }

  /** In a product a temperature counts as a difference, so the result suits any zero. */
  UnitCandidate times(UnitCandidate other, double power) {
    return new UnitCandidate(
        dimension.times(other.dimension, power),
        scale * Math.pow(other.scale, power),
        Double.NaN,
        Powers.snap(angle + other.angle * power),
        Powers.snap(hertz + other.hertz * power),
        length || other.length,
        quotient || other.quotient || power < 0);
  }

  UnitCandidate withScale(double newScale) {
    return new UnitCandidate(dimension, newScale, zero, angle, hertz, length, quotient);
  }

  UnitCandidate withZero(double newZero) {
    return new UnitCandidate(dimension, scale, newZero, angle, hertz, length, quotient);
  }

  UnitCandidate withAngle(double newAngle) {
    return new UnitCandidate(dimension, scale, zero, newAngle, hertz, length, quotient);
  }

  UnitCandidate without(String variable) {
    return new UnitCandidate(
        dimension.without(variable), scale, zero, angle, hertz, length, quotient);
  }

  /** This candidate with its turns taken as a plain count: rev·m as m. */
  public UnitCandidate countingTurns() {
    return withScale(scale / Math.pow(TURN, angle)).withAngle(0);
  }

  public boolean isTemperature() {
    return dimension.is("K");
  }

  /** Whether this is a point on a temperature scale, not a difference. */
  boolean hasZero() {
    return isTemperature() && !Double.isNaN(zero);
  }

  boolean isPlainLength() {
    return angle == 0 && dimension.is("m");
  }

  boolean isWrittenWithLength() {
    return length && dimension.exponent("m") != 0;
  }

  /** The size when set against another unit: a hertz is a turn per second against an angle. */
  public double scaleAgainst(UnitCandidate other) {
    return angle == 0 && other.angle != 0 ? scale * Math.pow(TURN, hertz) : scale;
  }

  boolean fits(UnitCandidate other) {
    if (!dimension.equals(other.dimension)
        || (isTemperature() && Math.abs(zero - other.zero) > ZERO_TOLERANCE)) {
      return false;
    }
    if (close(scaleAgainst(other), other.scaleAgainst(this))) {
      return true;
    }
    if ((angle == 0) == (other.angle == 0)) {
      return false;
    }
    UnitCandidate free = angle == 0 ? this : other;
    UnitCandidate angular = angle == 0 ? other : this;
    if (free.hertz != 0) {
      // In omega * radius the angle has become an arc, and no longer makes hertz count turns.
      return dimension.exponent("m") != 0 && close(scale, other.scale);
    }
    // A quotient may count turns, as 60 / period does; and so may its inverse, 60 / rpm.
    return (free.quotient || angular.angle == -1)
        && close(free.scale, angular.countingTurns().scale);
  }

  /** Whether no hidden unit lies between the two. One may lie between two powers of an angle. */
  boolean measuresSameAs(UnitCandidate other) {
    return dimension.equals(other.dimension)
        && (angle == other.angle
            || (angle == 0 && hertz != 0)
            || (other.angle == 0 && other.hertz != 0));
  }

  /** Whether the two are one candidate, but for rounding. */
  boolean repeats(UnitCandidate other) {
    return (Math.abs(scale - other.scale) <= 1e-9 * scale || Double.isNaN(scale))
        && (!isTemperature() || Double.compare(zero, other.zero) == 0)
        && angle == other.angle
        && hertz == other.hertz
        && dimension.equals(other.dimension);
  }
}
