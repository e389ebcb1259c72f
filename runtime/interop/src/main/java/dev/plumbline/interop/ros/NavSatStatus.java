package dev.plumbline.interop.ros;

import static dev.plumbline.annotations.WireType.INT8;
import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Wire;

/**
 * {@code sensor_msgs/NavSatStatus}.
 *
 * @param status -2 not set, -1 no fix, 0 a fix, 1 with satellite augmentation, 2 with ground-based
 * @param service bits: 1 GPS, 2 GLONASS, 4 BeiDou, 8 Galileo; 0 if unknown
 */
public record NavSatStatus(@Wire(type = INT8) int status, @Wire(type = UINT16) int service) {
  /** Whether the position beside this is valid. */
  public boolean hasFix() {
    return status >= 0;
  }
}
