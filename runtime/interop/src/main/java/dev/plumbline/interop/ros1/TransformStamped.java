package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.WireFormat.ROS1;

import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.interop.ros.RosTransform;

/** Takes coordinates in the child frame, {@code $A}, to the header's frame, {@code $B}. */
@Message(format = ROS1, name = "geometry_msgs/TransformStamped")
@Maps(from = "$A", to = "$B")
public record TransformStamped(
    Header header, String childFrameId, @Maps(from = "$A", to = "$B") RosTransform transform) {}
