/** Methods and constants that turn one unit into another. */
class Converters {
  static final long MILLIS_PER_SECOND = 1000;
  static final long SECONDS_PER_HOUR = 3600;
  static final long MILLIS_PER_HOUR = MILLIS_PER_SECOND * SECONDS_PER_HOUR;
  static final double METERS_PER_FOOT = 0.3048;
  static final double FEET_PER_METER = 1 / METERS_PER_FOOT;
  static final double DEG_TO_RAD = Math.PI / 180;
  static final long NANOS_TO_MILLIS = 1_000_000;
  static final double WHEEL_DIAMETER_METERS = 0.1;
  static final double METERS_PER_ROTATION = WHEEL_DIAMETER_METERS * Math.PI;

  static double feetToMeters(double value) {
    return value * METERS_PER_FOOT;
  }

  static double metersToFeet(double value) {
    return value * METERS_PER_FOOT; // warning: unit
  }

  static double ticksToMeters(double ticks) {
    return ticks / 4096;
  }

  static double toSeconds(long millis) {
    return millis / 1000.0;
  }

  static double toRadians(double degrees) {
    return degrees * DEG_TO_RAD;
  }

  static double msToKnots(double speed) {
    return speed * 1.94384;
  }

  void lengths(double gapFeet, double climbFeetPerSecond, double wheelRotations, double raw) {
    double gapMeters = feetToMeters(gapFeet);
    double againMeters = feetToMeters(gapMeters); // warning: unit
    double backFeet = feetToMeters(gapFeet); // warning: unit
    double climbMps = feetToMeters(climbFeetPerSecond);
    double sinkMps = feetToMeters(gapFeet); // warning: unit
    double rollMps = ticksToMeters(raw) * 10;
    double rollInches = ticksToMeters(raw); // warning: unit
    double fiveMeters = 5 / FEET_PER_METER;
    double upMeters = gapFeet * FEET_PER_METER; // warning: unit
    double drivenMeters = wheelRotations * METERS_PER_ROTATION;
    double airspeedKnots = msToKnots(climbMps);
  }

  void times(long waitSeconds, long spanNanos, double yawDegPerSec) throws InterruptedException {
    Thread.sleep(waitSeconds * MILLIS_PER_SECOND);
    Thread.sleep(waitSeconds / MILLIS_PER_SECOND); // warning: unit
    Thread.sleep(2 * MILLIS_PER_HOUR);
    Thread.sleep(spanNanos / NANOS_TO_MILLIS);
    long restSeconds = waitSeconds % SECONDS_PER_HOUR;
    double halfSeconds = toSeconds(500);
    double sameSeconds = toSeconds(waitSeconds); // warning: unit
    double yawRadPerSec = toRadians(yawDegPerSec);
  }
}
