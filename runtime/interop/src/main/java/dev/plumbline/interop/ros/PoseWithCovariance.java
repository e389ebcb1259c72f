package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;

/**
 * {@code geometry_msgs/PoseWithCovariance}.
 *
 * @param pose the estimate
 * @param covariance its errors along x, y and z, then about those fixed axes
 */
@Maps(from = "$A", to = "$B")
public record PoseWithCovariance(
    @Maps(from = "$A", to = "$B") RosPose pose, @Si("m") @Frame("$B") RosCovariance6 covariance) {}
