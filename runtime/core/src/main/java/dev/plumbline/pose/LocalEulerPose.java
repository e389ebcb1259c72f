package dev.plumbline.pose;

import static dev.plumbline.annotations.Frames.L;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import java.util.Objects;

/** A {@link LocalPose} with Euler angles. It is also the JAUS 6-vector. */
@Frame("$F")
public record LocalEulerPose(
    @Frame("$F") Point3 position, @Maps(from = L, to = "$F") EulerAngles attitude) {

  /** Refuses null. */
  public LocalEulerPose {
    Objects.requireNonNull(position, "position");
    Objects.requireNonNull(attitude, "attitude");
  }

  /** Reads x, y and z in metres, then yaw, pitch and roll in radians. */
  public static LocalEulerPose fromJausVector(double[] vector) {
    if (vector.length != 6) {
      throw new IllegalArgumentException(
          "a JAUS pose has 6 numbers (x, y, z, yaw, pitch, roll), but this has " + vector.length);
    }
    return new LocalEulerPose(
        new Point3(vector[0], vector[1], vector[2]),
        new EulerAngles(vector[3], vector[4], vector[5]));
  }

  /** A new array of x, y and z in metres, then yaw, pitch and roll in radians. */
  public double[] toJausVector() {
    return new double[] {
      position.x(), position.y(), position.z(), attitude.yaw(), attitude.pitch(), attitude.roll()
    };
  }

  /** The same pose with a quaternion. */
  public @Frame("$F") LocalPose toQuaternion() {
    return new LocalPose(position, Quaternion.fromEuler(attitude));
  }
}
