import static dev.plumbline.annotations.Epochs.*;

import dev.plumbline.annotations.*;

/** Correct sensor scaling and timekeeping, which must draw no error. */
class CorrectSensors {
  static final double GRAVITY = 9.80665;

  @Si("m/s^2") double accelerometer(@Unit("{lsb}") short raw) { return raw / 16384.0 * GRAVITY; }
  @Si("rad/s") double gyro(@Unit("{lsb}") short raw) { return Math.toRadians(raw / 131.0); }
  @Si("rad/s") double gyroByHand(@Unit("{lsb}") short raw) { return raw * (2000.0 / 32768) * Math.PI / 180; }
  @Si("rad/s") double gyroTagged(@Unit("{lsb}") short raw, @Unit("{lsb}/(deg/s)") double gain) { return raw / gain * Math.PI / 180; }
  @Si("m/s^2") double milliG(@Unit("mg0") int raw) { return raw * GRAVITY / 1000; }
  @Unit("g0") double load(@Si("m/s^2") double a) { return a / GRAVITY; }
  @Si("T") double field(@Unit("mgauss") int raw) { return raw * 1e-7; }
  @Si("degC") double die(@Unit("{lsb}") short raw) { return raw / 340.0 + 36.53; }
  @Si("V") double adc(@Unit("{count}") int raw, @Si("V") double reference) { return raw * reference / 4095; }
  @Si("m") double sonar(@Unit("us") long echo, @Si("m/s") double sound) { return echo * 1e-6 * sound / 2; }
  @Si("m/s") double sound(@Si("degC") double c) { return 331.3 + 0.606 * c; }
  @Si("m/s") double soundExact(@Si("degC") double c) { return 331.3 * Math.sqrt((c + 273.15) / 273.15); }

  @Si("m") double altitude(@Si("Pa") double p, @Unit("hPa") double seaLevel) { return 44330 * (1 - Math.pow(p / (seaLevel * 100), 0.1903)); }
  @Si("m") double hypsometric(@Si("Pa") double p, @Si("Pa") double p0, @Si("degC") double c) { return 287.05 * (c + 273.15) / GRAVITY * Math.log(p0 / p); }
  @Si("Pa") double standardPressure(@Si("m") double h) { return 101325 * Math.pow(1 - 2.25577e-5 * h, 5.25588); }
  @Si("K") double lapse(@Si("K") double ground, @Si("m") double h) { return ground - 0.0065 * h; }
  @Si("degC") double lapseTagged(@Si("degC") double ground, @Si("K/m") double rate, @Si("m") double h) { return ground - rate * h; }
  @Si("kg/m^3") double density(@Si("Pa") double p, @Si("degC") double c, @Si("J/(kg*K)") double r) { return p / (r * (c + 273.15)); }
  @Si("m/s") double pitot(@Unit("hPa") double q, @Si("kg/m^3") double rho) { return Math.sqrt(2 * q * 100 / rho); }
  @Si("m") double depth(@Unit("mbar") double p, @Unit("mbar") double surface) { return (p - surface) * 100 / (1025 * GRAVITY); }
  @Si("ohm") double copper(@Si("ohm") double r, @Si("degC") double c, @Si("degC") double c0, @Si("1/K") double alpha) { return r * (1 + alpha * (c - c0)); }

  @Unit("mAh") double used;
  @Unit("Wh") double energy;

  @Unit("min") double battery(@Unit("mV") int millivolts, @Si("A") double amps, @Unit("ms") long dt, @Unit("mAh") double capacity) {
    used += amps * 1000 * dt / 3_600_000.0;
    used += amps * dt / 3600;
    energy += millivolts / 1000.0 * amps * (dt / 1000.0) / 3600;
    @Unit("%") double left = (1 - used / capacity) * 100;
    return (capacity - used) / (amps * 1000) * 60;
  }

  @Epoch(DURATION) @Si("s") double clockOffset(@Epoch(UNIX) @Si("s") double sent, @Epoch(UNIX) @Si("s") double received,
      @Epoch(UNIX) @Si("s") double replied, @Epoch(UNIX) @Si("s") double returned) {
    return ((received - sent) + (replied - returned)) / 2;
  }

  @Epoch(UNIX) @Unit("ms") long wallTime(@Epoch(MONOTONIC) @Unit("ns") long event) {
    return System.currentTimeMillis() - (System.nanoTime() - event) / 1_000_000;
  }

  @Epoch(GPS) @Si("s") double gpsTime(@Unit("week") int week, @Unit("ms") long ofWeek) { return week * 604800.0 + ofWeek * 1e-3; }
  @Epoch(UNIX) @Unit("ns") long stamp(@Epoch(UNIX) @Si("s") int sec, @Unit("ns") int nanos) { return sec * 1_000_000_000L + nanos; }
  @Unit("ns") int fraction(@Epoch(UNIX) @Si("s") double t) { return (int) ((t - Math.floor(t)) * 1e9); }
  @Unit("ns") long remainder(@Unit("ns") long t) { return t - t / 1_000_000_000L * 1_000_000_000L; }

  @Si("m") double interpolate(@Epoch(GPS) @Unit("us") long t, @Epoch(GPS) @Unit("us") long t0, @Epoch(GPS) @Unit("us") long t1,
      @Si("m") double a, @Si("m") double b) {
    return a + (b - a) * (double) (t - t0) / (t1 - t0);
  }

  void fixedRate(@Si("Hz") double rate) throws InterruptedException {
    long period = (long) (1e9 / rate);
    long next = System.nanoTime();
    for (int i = 0; i < 100; i++) {
      next += period;
      Thread.sleep(Math.max(0, (next - System.nanoTime()) / 1_000_000));
    }
  }
}
