package dev.plumbline.geometry;

import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;

/**
 * The rotation {@code Rz(yaw) Ry(pitch) Rx(roll)}, which takes body vectors to the world. DRDC TR
 * 2005-228 and JAUS call these Euler Z-Y-X angles, and REP 103 fixed-axis X-Y-Z angles. Any finite
 * angles are accepted, and kept as given.
 */
@Maps(from = "$A", to = "$B")
public record EulerAngles(@Si("rad") double yaw, @Si("rad") double pitch, @Si("rad") double roll) {
  /** Refuses NaN and infinity. */
  public EulerAngles {
    Require.finite("yaw", yaw);
    Require.finite("pitch", pitch);
    Require.finite("roll", roll);
    // Adding zero turns -0.0 into 0.0, which a record's equals would tell apart.
    yaw += 0.0;
    pitch += 0.0;
    roll += 0.0;
  }

  /** Takes the angles in the order of ROS and libdrdc. */
  public static EulerAngles fromRollPitchYaw(
      @Si("rad") double roll, @Si("rad") double pitch, @Si("rad") double yaw) {
    return new EulerAngles(yaw, pitch, roll);
  }

  /** The same rotation. */
  public @Maps(from = "$A", to = "$B") Quaternion toQuaternion() {
    double cy = Math.cos(yaw / 2);
    double sy = Math.sin(yaw / 2);
    double cp = Math.cos(pitch / 2);
    double sp = Math.sin(pitch / 2);
    double cr = Math.cos(roll / 2);
    double sr = Math.sin(roll / 2);
    return new Quaternion(
        cy * cp * cr + sy * sp * sr,
        cy * cp * sr - sy * sp * cr,
        cy * sp * cr + sy * cp * sr,
        sy * cp * cr - cy * sp * sr);
  }

  static EulerAngles of(Quaternion q) {
    // As complex numbers, a + bi has the phase (yaw + roll) / 2 and vanishes at pitch +90°, while
    // c + di has the phase (yaw - roll) / 2 and vanishes at -90°. Unlike the usual formulas, their
    // products lose no digits of the rotation near gimbal lock.
    double a = q.s() - q.y();
    double b = q.z() + q.x();
    double c = q.s() + q.y();
    double d = q.z() - q.x();
    double cosPitch = Math.sqrt((a * a + b * b) * (c * c + d * d));
    double sinPitch = 2 * (q.s() * q.y() - q.x() * q.z());
    if (cosPitch < 1e-12) {
      return sinPitch > 0
          ? new EulerAngles(phase(c * c - d * d, 2 * c * d), Math.PI / 2, 0)
          : new EulerAngles(phase(a * a - b * b, 2 * a * b), -Math.PI / 2, 0);
    }
    return new EulerAngles(
        phase(a * c - b * d, a * d + b * c),
        Math.atan2(sinPitch, cosPitch),
        phase(a * c + b * d, b * c - a * d));
  }

  private static double phase(double real, double imaginary) {
    double angle = Math.atan2(imaginary, real);
    return angle == -Math.PI ? Math.PI : angle;
  }
}
