import java.time.Duration;
import java.util.Calendar;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** Each kind of declaration, and each way to write a name. */
class Spellings {
  static final double kMaxSpeedMetersPerSecond = 4.5;
  static final double MAX_ACCEL_METERS_PER_SECOND_SQUARED = 3;
  static final long RETRY_MS = 250;

  double m_armAngleRad;
  long mTimeoutMillis;
  Double range_cm;
  double range_m;
  double[] anglesDeg;
  double loopHz;

  record Fix(double altitudeFeet, long ageMicros) {}

  interface Servo {
    void aim(double angleRadians);
  }

  class Hobby implements Servo {
    @Override
    public void aim(double angleDegrees) {} // warning: unit
  }

  class Plain implements Servo {
    @Override
    public void aim(double angle) {
      anglesDeg[0] = angle; // warning: unit
    }
  }

  void setHeadingDegrees(double heading) {
    heading = Math.toRadians(heading);
    m_armAngleRad = heading;
  }

  long getUptimeSeconds() {
    return mTimeoutMillis; // warning: unit
  }

  long delayMs(int attempt) {
    return attempt * RETRY_MS;
  }

  void sleepSeconds(long span) {
    sleepSeconds(delayMs(1)); // warning: unit
  }

  void fields(Fix fix, double dtSeconds) {
    range_m = range_cm / 100;
    range_m = range_cm; // warning: unit
    range_m = fix.altitudeFeet() * 0.3048;
    range_m = fix.altitudeFeet(); // warning: unit
    range_m = kMaxSpeedMetersPerSecond * dtSeconds;
    range_m = kMaxSpeedMetersPerSecond; // warning: unit
    double speedMps = MAX_ACCEL_METERS_PER_SECOND_SQUARED * dtSeconds;
    double accelMps2 = speedMps; // warning: unit
    m_armAngleRad = anglesDeg[1]; // warning: unit
    setHeadingDegrees(m_armAngleRad); // warning: unit
    new Fix(range_m, 0); // warning: unit
    double periodMs = 1000 / loopHz;
    double periodUs = 1000 / loopHz; // warning: unit
    double heightMetersAboveGround = range_cm; // warning: unit
    for (double bearingRadians : anglesDeg) {} // warning: unit
    DoubleConsumer turn = errorDeg -> m_armAngleRad = errorDeg; // warning: unit
  }

  void clocks(long secondsSinceBoot, Calendar calendar) throws InterruptedException {
    Duration.ofMillis(RETRY_MS);
    Duration.ofSeconds(RETRY_MS); // warning: unit
    TimeUnit.MILLISECONDS.sleep(secondsSinceBoot); // warning: unit
    mTimeoutMillis = TimeUnit.SECONDS.toMillis(secondsSinceBoot);
    long startMs = System.nanoTime(); // warning: unit
    long nowSeconds = calendar.getTimeInMillis(); // warning: unit
    Thread.sleep(System.currentTimeMillis()); // warning: epoch
  }

  void units(double wheelRpm, double tempCelsius, double busVolts, double drawAmps, double speedKph) {
    double omegaRadPerSec = wheelRpm * 2 * Math.PI / 60;
    double spinRadPerSec = wheelRpm / 60; // warning: unit
    double airKelvin = tempCelsius + 273.15;
    double oilKelvin = tempCelsius; // warning: unit
    double powerWatts = busVolts * drawAmps;
    double lossWatts = busVolts / drawAmps; // warning: unit
    double groundMps = speedKph / 3.6;
    double limitMph = speedKph; // warning: unit
  }
}
