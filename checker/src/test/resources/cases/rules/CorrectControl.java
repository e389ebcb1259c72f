import dev.plumbline.annotations.*;

/** Correct control loops and motor models, which must draw no error. */
class CorrectControl {
  static class Pid {
    @Si("V/m") double kp = 4;
    @Si("V/(m*s)") double ki = 0.2;
    @Si("V*s/m") double kd = 0.1;
    @Si("m*s") double integral;
    @Si("m") double previous;

    @Si("V") double update(@Si("m") double goal, @Si("m") double measured, @Si("s") double dt) {
      double error = goal - measured;
      integral = Math.max(-5, Math.min(5, integral + (error + previous) / 2 * dt));
      double slope = dt > 0 ? (error - previous) / dt : 0;
      previous = error;
      return Math.max(-12, Math.min(12, kp * error + ki * integral + kd * slope));
    }
  }

  static final double KP = 0.6, KI = 0.05, KD = 2, KS = 0.2, KV = 2.3, KA = 0.4;
  @Unit("deg*s") double sum;

  @Si("1") double namedGains(@Unit("deg") double error, @Unit("deg/s") double rate, @Si("s") double dt) {
    sum += error * dt;
    return KP * error + KI * sum - KD * rate;
  }

  @Si("V") double feedforward(@Si("m/s") double v, @Si("m/s^2") double a, @Si("rad") double arm) {
    return KS * Math.signum(v) + KV * v + KA * a + 0.35 * Math.cos(arm);
  }

  @Si("m/s") double stateFeedback(@Si("m") double error, @Si("m/s") double rate) {
    return KP * error + KD * rate;
  }

  @Si("rad/s") double steering(@Si("m") double crossTrack, @Si("rad") double headingError) {
    return -KP * crossTrack - KD * headingError;
  }

  @Si("m/s") double profile(@Si("m") double remaining, @Si("m/s") double v, @Si("m/s") double cruise, @Si("m/s^2") double limit, @Si("s") double dt) {
    double stopping = v * v / (2 * limit);
    double goal = Math.abs(remaining) <= stopping ? Math.sqrt(2 * limit * Math.abs(remaining)) : cruise;
    return v + Math.max(-limit * dt, Math.min(limit * dt, Math.copySign(goal, remaining) - v));
  }

  @Si("A") double current(@Si("V") double volts, @Si("rpm") double rpm, @Unit("rpm/V") double kv, @Si("ohm") double r) {
    return (volts - rpm / kv) / r;
  }

  @Si("N*m/A") double torqueConstant(@Unit("rpm/V") double kv) { return 60 / (2 * Math.PI * kv); }
  @Si("N*s/m") double damping(@Si("kg") double m, @Si("N/m") double k) { return 2 * 0.7 * Math.sqrt(k * m); }
  @Si("Hz") double resonance(@Si("kg") double m, @Si("N/m") double k) { return Math.sqrt(k / m) / (2 * Math.PI); }
  @Si("1") double smoothing(@Si("Hz") double cutoff, @Si("s") double dt) { return dt / (dt + 1 / (2 * Math.PI * cutoff)); }
  @Si("1") double decay(@Si("Hz") double cutoff, @Si("s") double dt) { return 1 - Math.exp(-2 * Math.PI * cutoff * dt); }
  @Si("1") double prewarp(@Si("Hz") double cutoff, @Si("Hz") double rate) { return Math.tan(Math.PI * cutoff / rate); }
  @Si("N") double thrust(@Si("N*s^2") double k, @Si("rad/s") double omega) { return k * omega * omega; }
  @Unit("us") int pulse(@Si("1") double throttle) { return (int) (1500 + 500 * throttle); }
  @Unit("%") double percent(@Si("V") double volts, @Si("V") double full) { return 100 * volts / full; }

  @Si("m") double encoder(@Unit("{tick}") int ticks, @Unit("{tick}/rev") int resolution, @Unit("in") double diameter, @Si("1") double gearing) {
    return (double) ticks / resolution / gearing * Math.PI * diameter * 0.0254;
  }

  @Si("rad/s") double shaft(@Unit("{tick}") int now, @Unit("{tick}") int before, @Unit("{tick}/rev") int resolution, @Unit("ms") long dt) {
    return 2 * Math.PI * (now - before) / resolution / (dt / 1000.0);
  }

  @Unit("{tick}/(100 ms)") double setpoint(@Si("rpm") double rpm, @Unit("{tick}/rev") int resolution) { return rpm * resolution / 600; }
  @Si("rpm") double wheel(@Si("m/s") double v, @Si("m") double radius) { return v / radius * 60 / (2 * Math.PI); }
  @Si("m/s") double rim(@Si("rpm") double rpm, @Unit("in") double radius) { return rpm * 2 * Math.PI / 60 * radius * 0.0254; }
  @Unit("deg") double wrap(@Unit("deg") double a) { return a - 360 * Math.floor((a + 180) / 360); }
  @Si("rad") double wrapRadians(@Si("rad") double a) { return a - 2 * Math.PI * Math.round(a / (2 * Math.PI)); }
  @Unit("deg") double positive(@Unit("deg") double a) { return (a % 360 + 360) % 360; }
}
