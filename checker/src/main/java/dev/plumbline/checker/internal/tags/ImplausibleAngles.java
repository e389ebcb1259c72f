package dev.plumbline.checker.internal.tags;

import org.jspecify.annotations.Nullable;

/** Constants that nobody would write for an angle in a given unit, as 180 is none in radians. */
public final class ImplausibleAngles {
  private ImplausibleAngles() {}

  /**
   * The unit that a constant must be in if it cannot be in the needed one, and otherwise null.
   *
   * @param beside whether it meets an angle in a sum or comparison. Wound-up angles are compared
   *     with any limit, so only a round number of degrees counts there.
   */
  public static @Nullable String unitOf(double value, PossibleUnits needed, boolean beside) {
    UnitCandidate unit = needed.derivation().base();
    if (!unit.dimension().isOne()
        || unit.angle() != 1
        || needed.derivation().factor() != 1
        || needed.mayHideUnit()
        || needed.otherBranch() != null) {
      return null;
    }
    double size = Math.abs(value);
    if (unit.scale() == 1 && size > 7 && size <= 360) {
      boolean degrees =
          beside
              ? isMultiple(size, 45, 0) || isMultiple(size, 30, 0)
              : size == Math.rint(size) || !isMultiple(size, Math.PI / 2, 0.02);
      return degrees ? "deg" : null;
    }
    boolean ofPi = size > 0.1 && size < 7 && isMultiple(size, Math.PI / 12, 1e-6);
    return ofPi && UnitCandidate.close(unit.scale(), UnitCandidate.DEGREE) ? "rad" : null;
  }

  private static boolean isMultiple(double value, double step, double tolerance) {
    return Math.abs(Math.IEEEremainder(value, step)) <= tolerance;
  }
}
