package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.WireFormat.ROS1;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.interop.ros.PoseWithCovariance;
import dev.plumbline.interop.ros.RosOdometry;
import dev.plumbline.interop.ros.TwistWithCovariance;

/**
 * The pose of the child frame, {@code $A}, in the header's, and its motion along its own axes.
 *
 * @param header the time, and the frame that the pose is in
 * @param childFrameId the name of the frame that moves
 * @param pose where the child is in the header's frame
 * @param twist the child's motion, on its own axes
 */
@Message(format = ROS1, name = "nav_msgs/Odometry")
@Maps(from = "$A", to = "$B")
public record Odometry(
    Header header,
    String childFrameId,
    @Maps(from = "$A", to = "$B") PoseWithCovariance pose,
    @Frame("$A") TwistWithCovariance twist)
    implements RosOdometry {}
