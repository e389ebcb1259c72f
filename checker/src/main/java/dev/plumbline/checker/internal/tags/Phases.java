package dev.plumbline.checker.internal.tags;

import java.util.List;

/** Times that stand for angles, and the other ways in which people write the argument of a sine. */
public final class Phases {
  /** How far the Earth turns in a second, against the sun and against the stars. */
  private static final double[] EARTH_RATES = {
    UnitCandidate.TURN / 86_400, UnitCandidate.TURN / 86_164.0905
  };

  private static final UnitCandidate RADIAN = UnitCandidate.ONE.withAngle(1);

  private Phases() {}

  /** The angle, in degrees or radians, that a time comes to if a factor is the Earth's rotation. */
  static List<UnitCandidate> hourAngle(PossibleUnits time, double factor) {
    for (UnitCandidate candidate : time.candidates()) {
      for (int i = 0;
          i < EARTH_RATES.length && candidate.dimension().is("s") && candidate.scale() > 0;
          i++) {
        for (double angle : new double[] {1, UnitCandidate.DEGREE}) {
          if (UnitCandidate.close(candidate.scale() * EARTH_RATES[i] / factor, angle)) {
            return List.of(RADIAN.withScale(angle));
          }
        }
      }
    }
    return List.of();
  }

  /**
   * A term of the argument of a sine, as the radians that it may be. The constant in {@code 377 *
   * seconds} is an angular frequency there, and {@code degrees * PI / 360} is half of an angle.
   *
   * @param guessing whether a bare time is accepted too, as it is in untagged animations
   */
  public static Tags inSine(Tags term, boolean strict, boolean guessing) {
    PossibleUnits unit = term.unit();
    if (unit == null
        || unit.otherBranch() != null
        || (unit.derivation().factor() == 1 && !guessing)) {
      return term;
    }
    boolean time = !strict;
    boolean half = false;
    for (UnitCandidate candidate : unit.candidates()) {
      time &= candidate.dimension().is("s");
      half |= candidate.fits(RADIAN.withScale(2));
    }
    return time || half ? Tags.of(PossibleUnits.parse("rad", unit.evidence())) : term;
  }
}
