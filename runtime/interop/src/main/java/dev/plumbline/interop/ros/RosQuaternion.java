package dev.plumbline.interop.ros;

import static dev.plumbline.annotations.Kinds.QS;
import static dev.plumbline.annotations.Kinds.QX;
import static dev.plumbline.annotations.Kinds.QY;
import static dev.plumbline.annotations.Kinds.QZ;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geometry.Quaternion;

/**
 * {@code geometry_msgs/Quaternion}: the scalar comes last. ROS 1 leaves an unset one all zeros.
 *
 * @param x x of the vector part
 * @param y y of the vector part
 * @param z z of the vector part
 * @param w the scalar part
 */
@Maps(from = "$A", to = "$B")
public record RosQuaternion(
    @Unit("1") @Kind(QX) double x,
    @Unit("1") @Kind(QY) double y,
    @Unit("1") @Kind(QZ) double z,
    @Unit("1") @Kind(QS) double w) {
  /** The same rotation, to send. */
  public static @Maps(from = "$C", to = "$D") RosQuaternion of(
      @Maps(from = "$C", to = "$D") Quaternion rotation) {
    return new RosQuaternion(rotation.x(), rotation.y(), rotation.z(), rotation.s());
  }

  /** The same rotation, between the same frames. */
  public @Maps(from = "$A", to = "$B") Quaternion toQuaternion() {
    return Quaternion.fromXyzw(x, y, z, w);
  }
}
