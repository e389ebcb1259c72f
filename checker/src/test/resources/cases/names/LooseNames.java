/** Names that tell part of the truth, and are read no further than that. */
class LooseNames {
  record Turn(double degrees) {
    static Turn fromDegrees(double degrees) {
      return new Turn(degrees);
    }
  }

  double arcs(int degrees, int minutes, double seconds, double fraction) {
    double wholeDegrees = degrees + minutes / 60.0 + seconds / 3600;
    double partDegrees = fraction + minutes / 60.0;
    double tiltDegrees = seconds; // warning: unit
    return wholeDegrees;
  }

  void heldRates(Turn slewRate, Turn heading, double dtSeconds, double spinDegPerSec, double turnRadians) {
    double stepDegrees = slewRate.degrees() * dtSeconds;
    double stepRadians = slewRate.degrees() * dtSeconds; // warning: unit
    double nextDegrees = heading.degrees() * dtSeconds; // warning: unit
    Turn.fromDegrees(spinDegPerSec);
    Turn.fromDegrees(turnRadians); // warning: unit
  }

  void unsaidTime(double maxSpeedInches, double dtSeconds) {
    double reachInches = maxSpeedInches * dtSeconds;
    double topMetersPerSecond = maxSpeedInches; // warning: unit
  }
}
