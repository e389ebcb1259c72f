package dev.plumbline.interop.ros2;

import static dev.plumbline.annotations.WireFormat.CDR;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.interop.ros.RosTwist;
import dev.plumbline.interop.ros.RosVector3;

/**
 * A velocity. It names no frame: the topic's convention decides.
 *
 * @param linear the velocity along the axes
 * @param angular the rate of turn about the axes
 */
@Message(format = CDR, name = "geometry_msgs/msg/Twist")
@Frame("$F")
public record Twist(
    @Si("m/s") @Frame("$F") RosVector3 linear, @Si("rad/s") @Frame("$F") RosVector3 angular) {
  /** The same motion, to send. */
  public static @Frame("$G") Twist of(dev.plumbline.geometry.@Frame("$G") Twist twist) {
    return new Twist(RosVector3.of(twist.linear()), RosVector3.of(twist.angular()));
  }

  /** The same motion, on the same axes. */
  public dev.plumbline.geometry.@Frame("$F") Twist toTwist() {
    return new RosTwist(linear, angular).toTwist();
  }
}
