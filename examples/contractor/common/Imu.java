package contract;

import static dev.plumbline.annotations.Epochs.DURATION;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.StandardInterface;

/** The inertial unit that the contractor is to deliver. */
@StandardInterface
public interface Imu {
  /**
   * Takes a sample, without waiting.
   *
   * @return the newest {@link Sample}
   */
  Sample read();

  /**
   * Reads the thermometer.
   *
   * @return the temperature of the sensor's case
   */
  @Si("degC")
  double temperature();

  /**
   * Sets how often the unit samples.
   *
   * @param interval the time from one sample to the next
   */
  void setInterval(@Si("s") @Epoch(DURATION) double interval);
}
