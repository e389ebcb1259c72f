package dev.plumbline.interop.ros2;

import static dev.plumbline.annotations.WireFormat.CDR;

import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.interop.ros.RosTransform;

/**
 * Takes coordinates in the child frame, {@code $A}, to the header's frame, {@code $B}.
 *
 * @param header the time, and the parent frame
 * @param childFrameId the name of the child frame
 * @param transform the child's pose in the parent
 */
@Message(format = CDR, name = "geometry_msgs/msg/TransformStamped")
@Maps(from = "$A", to = "$B")
public record TransformStamped(
    Header header, String childFrameId, @Maps(from = "$A", to = "$B") RosTransform transform) {}
