package dev.plumbline.interop.mavlink;

import static dev.plumbline.annotations.Epochs.MONOTONIC;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.Kinds.HEADING;
import static dev.plumbline.annotations.WireFormat.MAVLINK;
import static dev.plumbline.annotations.WireType.UINT32;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.conventions.Angles;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Vector3;

/**
 * The body's attitude as yaw, then pitch, then roll, and its angular velocity along its own axes.
 *
 * @param timeBootMs the time since the sender started
 * @param roll about the forward axis, applied last
 * @param pitch about the right axis, applied after yaw; nose up is positive
 * @param yaw clockwise from north, applied first
 * @param rollspeed about the forward axis
 * @param pitchspeed about the right axis
 * @param yawspeed about the down axis
 */
@Message(format = MAVLINK, id = 30)
public record Attitude(
    @Wire(type = UINT32) @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
    @Si("rad") float roll,
    @Si("rad") float pitch,
    @Si("rad") @Kind(HEADING) float yaw,
    @Si("rad/s") @Frame(L) float rollspeed,
    @Si("rad/s") @Frame(L) float pitchspeed,
    @Si("rad/s") @Frame(L) float yawspeed) {
  /** An attitude, with each angle wrapped to ±π, and an angular velocity. */
  public static Attitude of(
      @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
      @Maps(from = L, to = NED) EulerAngles attitude,
      @Si("rad/s") @Frame(L) Vector3 rate) {
    return new Attitude(
        timeBootMs,
        (float) Angles.wrap(attitude.roll()),
        (float) Angles.wrap(attitude.pitch()),
        (float) Angles.wrap(attitude.yaw()),
        Floats.narrow("rollspeed", rate.x()),
        Floats.narrow("pitchspeed", rate.y()),
        Floats.narrow("yawspeed", rate.z()));
  }

  /** The attitude. */
  public @Maps(from = L, to = NED) EulerAngles toEuler() {
    return new EulerAngles(yaw, pitch, roll);
  }

  /** The angular velocity. */
  public @Si("rad/s") @Frame(L) Vector3 rate() {
    return new Vector3(rollspeed, pitchspeed, yawspeed);
  }
}
