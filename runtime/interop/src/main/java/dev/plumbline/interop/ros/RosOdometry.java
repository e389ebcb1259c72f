package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Twist;

/**
 * {@code nav_msgs/Odometry}, of either version: a child frame, {@code $A}, moving in the header's.
 */
@Maps(from = "$A", to = "$B")
public interface RosOdometry {
  /** The time, and the frame of the pose. */
  RosHeader header();

  /** The name of the body's frame. */
  String childFrameId();

  /** The body's pose in the header's frame. */
  @Maps(from = "$A", to = "$B")
  PoseWithCovariance pose();

  /** The body's motion, along its own axes. */
  @Frame("$A")
  TwistWithCovariance twist();

  /** Takes the body's coordinates to those of the header's frame. */
  default @Maps(from = "$A", to = "$B") RigidTransform toTransform() {
    return pose().pose().toTransform();
  }

  /** The body's motion, along its own axes. */
  default @Frame("$A") Twist toTwist() {
    return twist().twist().toTwist();
  }

  /** The body's motion, along the axes of the header's frame. */
  default @Frame("$B") Twist toParentTwist() {
    return toTransform().rotation().apply(toTwist());
  }
}
