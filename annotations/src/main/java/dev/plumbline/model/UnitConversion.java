package dev.plumbline.model;

import java.util.Optional;

/**
 * The exact conversion from one unit to another: {@code result = value * factor + offset}.
 *
 * @param factor the scale
 * @param offset added after scaling, in the target unit; zero unless temperature scales differ
 */
public record UnitConversion(Factor factor, Ratio offset) {

  /** The conversion, or nothing if the units measure different things. */
  public static Optional<UnitConversion> between(Measure from, Measure to) {
    if (!from.dimension().equals(to.dimension())) {
      return Optional.empty();
    }
    Factor factor = size(from, to).over(size(to, from));
    Ratio shift = from.zero().minus(to.zero());
    if (shift.isZero()) {
      return Optional.of(new UnitConversion(factor, Ratio.ZERO));
    }
    if (from.traits().difference() || to.traits().difference()) {
      // A difference suits any scale, but a Celsius reading is not a difference.
      return from.traits().difference()
          ? Optional.of(new UnitConversion(factor, Ratio.ZERO))
          : Optional.empty();
    }
    return Optional.of(new UnitConversion(factor, shift.over(to.factor().ratio())));
  }

  /** A hertz is one per second, but a turn per second when only the other side has an angle. */
  private static Factor size(Measure unit, Measure other) {
    boolean countsTurns = unit.angle() == 0 && other.angle() != 0 && unit.hertz() != 0;
    return countsTurns ? unit.factor().times(Factor.TURN.pow(unit.hertz())) : unit.factor();
  }

  public boolean isIdentity() {
    return factor.isOne() && offset.isZero();
  }

  public double apply(double value) {
    double scaled = value * factor.doubleValue();
    return offset.isZero() ? scaled : scaled + offset.doubleValue();
  }
}
