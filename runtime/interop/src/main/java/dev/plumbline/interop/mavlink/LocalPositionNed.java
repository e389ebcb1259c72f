package dev.plumbline.interop.mavlink;

import static dev.plumbline.annotations.Epochs.MONOTONIC;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.Kinds.DOWN;
import static dev.plumbline.annotations.Kinds.EAST;
import static dev.plumbline.annotations.Kinds.NORTH;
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
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.pose.LocalPose;

/**
 * The estimated position, from an origin that the autopilot chose, and the velocity.
 *
 * @param timeBootMs the time since the sender started
 * @param x north of the origin
 * @param y east of the origin
 * @param z below the origin
 * @param vx the velocity to the north
 * @param vy the velocity to the east
 * @param vz the velocity downward
 */
@Message(format = MAVLINK, id = 32)
public record LocalPositionNed(
    @Wire(type = UINT32) @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
    @Si("m") @Frame(NED) @Kind(NORTH) float x,
    @Si("m") @Frame(NED) @Kind(EAST) float y,
    @Si("m") @Frame(NED) @Kind(DOWN) float z,
    @Si("m/s") @Frame(NED) @Kind(NORTH) float vx,
    @Si("m/s") @Frame(NED) @Kind(EAST) float vy,
    @Si("m/s") @Frame(NED) @Kind(DOWN) float vz) {
  /** A position and a velocity. */
  public static LocalPositionNed of(
      @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
      @Frame(NED) Point3 position,
      @Si("m/s") @Frame(NED) Vector3 velocity) {
    return new LocalPositionNed(
        timeBootMs,
        Floats.narrow("x", position.x()),
        Floats.narrow("y", position.y()),
        Floats.narrow("z", position.z()),
        Floats.narrow("vx", velocity.x()),
        Floats.narrow("vy", velocity.y()),
        Floats.narrow("vz", velocity.z()));
  }

  /** The position. */
  public @Frame(NED) Point3 toPoint() {
    return new Point3(x, y, z);
  }

  /** The velocity, along the world's axes. */
  public @Si("m/s") @Frame(NED) Vector3 velocity() {
    return new Vector3(vx, vy, vz);
  }

  /** The pose, with an attitude from another message. */
  public @Frame(NED) LocalPose toPose(@Maps(from = L, to = NED) Quaternion attitude) {
    return new LocalPose(toPoint(), attitude);
  }
}
