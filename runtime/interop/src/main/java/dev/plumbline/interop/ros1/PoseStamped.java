package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.WireFormat.ROS1;

import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.interop.ros.RosPose;

/**
 * The pose of a body, {@code $A}, in the header's frame, {@code $B}.
 *
 * @param header the time, and the frame that the pose is in
 * @param pose the body's position and orientation
 */
@Message(format = ROS1, name = "geometry_msgs/PoseStamped")
@Maps(from = "$A", to = "$B")
public record PoseStamped(Header header, @Maps(from = "$A", to = "$B") RosPose pose) {}
