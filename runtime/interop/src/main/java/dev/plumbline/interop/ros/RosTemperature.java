package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import java.util.Optional;

/** {@code sensor_msgs/Temperature}, of either version. */
public interface RosTemperature {
  /** The time, and where the sensor is. */
  RosHeader header();

  /** The reading. */
  @Unit("degC")
  double temperature();

  /** As sent: 0 if unknown. */
  @Si("K^2")
  double variance();

  /** The variance; empty if it is unknown. */
  default Optional<@Si("K^2") Double> knownVariance() {
    return variance() == 0 ? Optional.empty() : Optional.of(variance());
  }
}
