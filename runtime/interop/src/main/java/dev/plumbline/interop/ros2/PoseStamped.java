package dev.plumbline.interop.ros2;

import static dev.plumbline.annotations.WireFormat.CDR;

import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.interop.ros.RosPose;

/**
 * The pose of a body, {@code $A}, in the header's frame, {@code $B}.
 *
 * @param header the time, and the frame that the pose is in
 * @param pose the body's position and orientation
 */
@Message(format = CDR, name = "geometry_msgs/msg/PoseStamped")
@Maps(from = "$A", to = "$B")
public record PoseStamped(Header header, @Maps(from = "$A", to = "$B") RosPose pose) {}
