package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;

/** {@code geometry_msgs/PoseWithCovariance}. */
@Maps(from = "$A", to = "$B")
public record PoseWithCovariance(
    @Maps(from = "$A", to = "$B") RosPose pose, @Si("m") @Frame("$B") RosCovariance6 covariance) {}
