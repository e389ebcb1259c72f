package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.Vector3;
import java.util.Optional;

/**
 * {@code sensor_msgs/Imu}, of either version: from the sensor's frame, {@code $A}, to the world's.
 */
@Maps(from = "$A", to = "$B")
public interface RosImu {
  /** The time, and the sensor's frame. */
  RosHeader header();

  /** As sent; see {@link #attitude}. */
  @Maps(from = "$A", to = "$B")
  RosQuaternion orientation();

  /** The errors of the orientation. Drivers differ on their axes, so those are left open. */
  @Si("rad")
  RosCovariance3 orientationCovariance();

  /** As sent; see {@link #rate}. */
  @Si("rad/s")
  @Frame("$A")
  RosVector3 angularVelocity();

  /** The errors of the angular velocity. */
  @Si("rad/s")
  @Frame("$A")
  RosCovariance3 angularVelocityCovariance();

  /** As sent; see {@link #specificForce}. */
  @Si("m/s^2")
  @Frame("$A")
  RosVector3 linearAcceleration();

  /** The errors of the acceleration. */
  @Si("m/s^2")
  @Frame("$A")
  RosCovariance3 linearAccelerationCovariance();

  /** The sensor's attitude, whose north is magnetic or arbitrary; empty if it is not measured. */
  default Optional<@Maps(from = "$A", to = "$B") Quaternion> attitude() {
    return orientationCovariance().isAbsent()
        ? Optional.empty()
        : Optional.of(orientation().toQuaternion());
  }

  /** The angular velocity; empty if it is not measured. */
  default Optional<@Si("rad/s") @Frame("$A") Vector3> rate() {
    return angularVelocityCovariance().isAbsent()
        ? Optional.empty()
        : Optional.of(angularVelocity().toVector());
  }

  /** The acceleration, which at rest is g upward; empty if it is not measured. */
  default Optional<@Si("m/s^2") @Frame("$A") Vector3> specificForce() {
    return linearAccelerationCovariance().isAbsent()
        ? Optional.empty()
        : Optional.of(linearAcceleration().toVector());
  }
}
