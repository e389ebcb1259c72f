package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.WireFormat.ROS1;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.interop.ros.RosCovariance3;
import dev.plumbline.interop.ros.RosImu;
import dev.plumbline.interop.ros.RosQuaternion;
import dev.plumbline.interop.ros.RosVector3;

/**
 * An inertial reading in the sensor's frame, {@code $A}.
 *
 * @param header the time, and the sensor's frame
 * @param orientation takes the sensor's axes to the world's
 * @param orientationCovariance its errors: all zeros if unknown, and −1 first if it is not measured
 * @param angularVelocity about the sensor's axes
 * @param angularVelocityCovariance its errors: all zeros if unknown, and −1 first if it is not
 *     measured
 * @param linearAcceleration the specific force, which at rest is g upward
 * @param linearAccelerationCovariance its errors: all zeros if unknown, and −1 first if it is not
 *     measured
 */
@Message(format = ROS1, name = "sensor_msgs/Imu")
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
