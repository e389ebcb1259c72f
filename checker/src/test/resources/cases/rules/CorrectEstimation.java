import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Correct odometry and filters, which must draw no error. */
class CorrectEstimation {
  @Si("m") @Frame(W) double x;
  @Si("m") @Frame(W) double y;
  @Si("rad") @Kind(YAW_ENU) double yaw;

  void differential(@Si("m") double left, @Si("m") double right, @Si("m") double track) {
    double ahead = (left + right) / 2;
    double turn = (right - left) / track;
    if (Math.abs(turn) < 1e-6) {
      x += ahead * Math.cos(yaw + turn / 2);
      y += ahead * Math.sin(yaw + turn / 2);
    } else {
      double radius = ahead / turn;
      x += radius * (Math.sin(yaw + turn) - Math.sin(yaw));
      y -= radius * (Math.cos(yaw + turn) - Math.cos(yaw));
    }
    yaw = Math.atan2(Math.sin(yaw + turn), Math.cos(yaw + turn));
  }

  void holonomic(@Si("m/s") @Frame(L) double vx, @Si("m/s") @Frame(L) double vy, @Si("rad/s") double omega, @Si("s") double dt) {
    double c = Math.cos(yaw), s = Math.sin(yaw);
    x += vx * dt * c - vy * dt * s;
    y += dt * (vx * s + vy * c);
    yaw += omega * dt;
    while (yaw > Math.PI) yaw -= 2 * Math.PI;
  }

  @Si("m") @Frame(W) double byQuaternion(@Si("1") double qw, @Si("1") double qx, @Si("1") double qy, @Si("1") double qz,
      @Si("m") @Frame(L) double px, @Si("m") @Frame(L) double py, @Si("m") @Frame(L) double pz) {
    return x + (1 - 2 * (qy * qy + qz * qz)) * px + 2 * (qx * qy - qw * qz) * py + 2 * (qx * qz + qw * qy) * pz;
  }

  @Unit("deg") double pitch;

  void complementary(@Unit("deg/s") double gyro, @Unit("g0") double ax, @Unit("g0") double ay, @Unit("g0") double az, @Unit("us") long elapsed) {
    double dt = elapsed * 1e-6;
    double tilt = Math.atan2(-ax, Math.sqrt(ay * ay + az * az)) * 180 / Math.PI;
    pitch = 0.98 * (pitch + gyro * dt) + 0.02 * tilt;
  }

  static class Kalman {
    @Si("m") double position;
    @Si("m/s") double velocity;
    @Si("m^2") double pp = 1;
    @Si("m^2/s") double pv;
    @Si("m^2/s^2") double vv = 1;

    void predict(@Si("m/s^2") double a, @Si("m/s^2") double sigma, @Si("s") double dt) {
      position += velocity * dt + a * dt * dt / 2;
      velocity += a * dt;
      double q = sigma * sigma;
      pp += dt * (2 * pv + dt * vv) + q * Math.pow(dt, 4) / 4;
      pv += dt * vv + 0.5 * q * Math.pow(dt, 3);
      vv += q * dt * dt;
    }

    void correct(@Si("m") double measured, @Unit("cm") double accuracy) {
      double innovation = measured - position;
      double s = pp + Math.pow(accuracy / 100, 2);
      if (innovation * innovation / s > 9 || Math.abs(innovation) > 3 * Math.sqrt(s)) return;
      double k0 = pp / s, k1 = pv / s;
      position += k0 * innovation;
      velocity += k1 * innovation;
      vv -= k1 * pv;
      pv *= 1 - k0;
      pp *= 1 - k0;
    }
  }

  @Si("m") double deviation(@Si("m") double[] samples) {
    double sum = 0, squares = 0;
    for (double sample : samples) {
      sum += sample;
      squares += sample * sample;
    }
    double mean = sum / samples.length;
    return Math.sqrt(squares / samples.length - mean * mean);
  }

  @Si("rad") double drift(@Unit("deg/h^0.5") double walk, @Si("s") double t) { return Math.toRadians(walk * Math.sqrt(t / 3600)); }
  @Si("rad/s") double noise(@Unit("rad/s/Hz^0.5") double density, @Si("Hz") double band) { return density * Math.sqrt(band); }
  @Si("rad^2") double variance(@Unit("deg") double sigma) { return Math.pow(Math.toRadians(sigma), 2); }
  @Si("rad^2") double converted(@Unit("deg^2") double v) { return v * (Math.PI / 180) * (Math.PI / 180); }
  @Si("m^2") double floorArea(@Unit("ft") double w, @Unit("ft") double h) { return w * 0.3048 * h * 0.3048; }
}
