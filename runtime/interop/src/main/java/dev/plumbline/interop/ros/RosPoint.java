package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Point3;

/**
 * {@code geometry_msgs/Point}: a position.
 *
 * @param x along the x axis
 * @param y along the y axis
 * @param z along the z axis
 */
@Frame("$F")
public record RosPoint(
    @Si("m") @Frame("$F") double x,
    @Si("m") @Frame("$F") double y,
    @Si("m") @Frame("$F") double z) {
  /** The same point, to send. */
  public static @Frame("$G") RosPoint of(@Frame("$G") Point3 point) {
    return new RosPoint(point.x(), point.y(), point.z());
  }

  /** The same point, on the same axes. */
  public @Frame("$F") Point3 toPoint() {
    return new Point3(x, y, z);
  }
}
