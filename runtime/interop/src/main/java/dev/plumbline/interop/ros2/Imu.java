package dev.plumbline.interop.ros2;

import static dev.plumbline.annotations.WireFormat.CDR;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.interop.ros.RosCovariance3;
import dev.plumbline.interop.ros.RosImu;
import dev.plumbline.interop.ros.RosQuaternion;
import dev.plumbline.interop.ros.RosVector3;

/** An inertial reading in the sensor's frame, {@code $A}. {@link RosImu} describes the fields. */
@Message(format = CDR, name = "sensor_msgs/msg/Imu")
@Maps(from = "$A", to = "$B")
public record Imu(
    Header header,
    @Maps(from = "$A", to = "$B") RosQuaternion orientation,
    @Si("rad") RosCovariance3 orientationCovariance,
    @Si("rad/s") @Frame("$A") RosVector3 angularVelocity,
    @Si("rad/s") @Frame("$A") RosCovariance3 angularVelocityCovariance,
    @Si("m/s^2") @Frame("$A") RosVector3 linearAcceleration,
    @Si("m/s^2") @Frame("$A") RosCovariance3 linearAccelerationCovariance)
    implements RosImu {}
