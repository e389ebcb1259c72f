package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.WireFormat.ROS1;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.interop.ros.RosTemperature;

/**
 * A temperature.
 *
 * @param header when and where it was measured
 * @param temperature the reading
 * @param variance of the reading; 0 if unknown
 */
@Message(format = ROS1, name = "sensor_msgs/Temperature")
public record Temperature(
    Header header, @Unit("degC") double temperature, @Si("K^2") double variance)
    implements RosTemperature {}
