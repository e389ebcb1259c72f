package dev.plumbline.interop.mavlink;

import static dev.plumbline.annotations.WireFormat.MAVLINK;
import static dev.plumbline.annotations.WireType.UINT32;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;

/**
 * Says that a component is there, and what it is. Codes are numbers, since dialects add their own.
 *
 * @param type a {@code MAV_TYPE}
 * @param autopilot a {@code MAV_AUTOPILOT}; 8 for what is not a flight controller
 * @param baseMode the {@code MAV_MODE_FLAG} bits
 * @param customMode the autopilot's own mode
 * @param systemStatus a {@code MAV_STATE}: 3 standby, 4 active, 5 critical, 6 emergency
 * @param mavlinkVersion 3, in both MAVLink 1 and 2
 */
@Message(format = MAVLINK, id = 0)
public record Heartbeat(
    @Wire(type = UINT8) int type,
    @Wire(type = UINT8) int autopilot,
    @Wire(type = UINT8) int baseMode,
    @Wire(type = UINT32) long customMode,
    @Wire(type = UINT8) int systemStatus,
    @Wire(type = UINT8) int mavlinkVersion) {
  /** Whether the motors may run. */
  public boolean isArmed() {
    return (baseMode & 128) != 0;
  }
}
