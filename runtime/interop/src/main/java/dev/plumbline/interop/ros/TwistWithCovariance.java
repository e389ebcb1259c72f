package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;

/**
 * {@code geometry_msgs/TwistWithCovariance}.
 *
 * @param twist the estimate
 * @param covariance the errors of the linear part, then of the angular
 */
@Frame("$F")
public record TwistWithCovariance(
    @Frame("$F") RosTwist twist, @Si("m/s") @Frame("$F") RosCovariance6 covariance) {}
