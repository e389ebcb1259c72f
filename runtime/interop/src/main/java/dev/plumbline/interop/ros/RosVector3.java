package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geometry.Vector3;

/**
 * {@code geometry_msgs/Vector3}: a free vector, which a transform only turns.
 *
 * @param x along the x axis
 * @param y along the y axis
 * @param z along the z axis
 */
@Unit("$U")
@Frame("$F")
public record RosVector3(
    @Unit("$U") @Frame("$F") double x,
    @Unit("$U") @Frame("$F") double y,
    @Unit("$U") @Frame("$F") double z) {
  /** The same vector, to send. */
  public static @Unit("$V") @Frame("$G") RosVector3 of(@Unit("$V") @Frame("$G") Vector3 vector) {
    return new RosVector3(vector.x(), vector.y(), vector.z());
  }

  /** The same vector, on the same axes. */
  public @Unit("$U") @Frame("$F") Vector3 toVector() {
    return new Vector3(x, y, z);
  }
}
