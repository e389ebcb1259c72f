package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.WireFormat.ROS1;

import dev.plumbline.annotations.Message;
import java.util.List;

/**
 * The state of some joints. Each list of numbers is empty, or as long as the names. They have no
 * unit tags, since the message does not say whether a joint turns (rad, rad/s, N m) or slides (m,
 * m/s, N).
 *
 * @param header when the joints were read
 * @param name one for each joint
 * @param position each joint's angle or distance
 * @param velocity each joint's rate of turn or speed
 * @param effort each joint's torque or force
 */
@Message(format = ROS1, name = "sensor_msgs/JointState")
public record JointState(
    Header header,
    List<String> name,
    List<Double> position,
    List<Double> velocity,
    List<Double> effort) {
  /** Copies the lists. */
  public JointState {
    name = List.copyOf(name);
    position = List.copyOf(position);
    velocity = List.copyOf(velocity);
    effort = List.copyOf(effort);
  }
}
