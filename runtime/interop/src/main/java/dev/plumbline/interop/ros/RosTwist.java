package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Twist;

/**
 * {@code geometry_msgs/Twist} as a part of another message.
 *
 * @param linear the velocity along the axes
 * @param angular the rate of turn about the axes
 */
@Frame("$F")
public record RosTwist(
    @Si("m/s") @Frame("$F") RosVector3 linear, @Si("rad/s") @Frame("$F") RosVector3 angular) {
  /** The same motion, to send. */
  public static @Frame("$G") RosTwist of(@Frame("$G") Twist twist) {
    return new RosTwist(RosVector3.of(twist.linear()), RosVector3.of(twist.angular()));
  }

  /** The same motion, on the same axes. */
  public @Frame("$F") Twist toTwist() {
    return new Twist(linear.toVector(), angular.toVector());
  }
}
