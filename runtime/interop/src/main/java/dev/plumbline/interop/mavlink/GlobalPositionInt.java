package dev.plumbline.interop.mavlink;

import static dev.plumbline.annotations.Epochs.MONOTONIC;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.Kinds.DOWN;
import static dev.plumbline.annotations.Kinds.EAST;
import static dev.plumbline.annotations.Kinds.HEADING;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static dev.plumbline.annotations.Kinds.NORTH;
import static dev.plumbline.annotations.Kinds.UP;
import static dev.plumbline.annotations.WireFormat.MAVLINK;
import static dev.plumbline.annotations.WireType.INT16;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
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
import dev.plumbline.conventions.AxisChange;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.pose.WorldPose;

/**
 * The estimated position on the Earth, and the velocity.
 *
 * @param timeBootMs the time since the sender started
 * @param lat on WGS84, positive north
 * @param lon on WGS84, positive east
 * @param alt above sea level
 * @param relativeAlt the height above home
 * @param vx the velocity to the north
 * @param vy the velocity to the east
 * @param vz the velocity downward
 * @param hdg where the nose points; NaN if unknown
 */
@Message(format = MAVLINK, id = 33)
public record GlobalPositionInt(
    @Wire(type = UINT32) @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
    @Wire(type = INT32, unit = "degE7") @Si("rad") @Kind(LATITUDE) double lat,
    @Wire(type = INT32, unit = "degE7") @Si("rad") @Kind(LONGITUDE) double lon,
    @Wire(type = INT32, unit = "mm") @Si("m") @Kind(HEIGHT_MSL) double alt,
    @Wire(type = INT32, unit = "mm") @Si("m") @Kind(UP) double relativeAlt,
    @Wire(type = INT16, unit = "cm/s") @Si("m/s") @Frame(NED) @Kind(NORTH) double vx,
    @Wire(type = INT16, unit = "cm/s") @Si("m/s") @Frame(NED) @Kind(EAST) double vy,
    @Wire(type = INT16, unit = "cm/s") @Si("m/s") @Frame(NED) @Kind(DOWN) double vz,
    @Wire(type = UINT16, unit = "0.01 deg", unknown = "65535") @Si("rad") @Kind(HEADING)
        double hdg) {
  /** From here on, a heading would round to 36000 counts, and the last that is allowed is 35999. */
  private static final @Si("rad") double ROUNDS_TO_NORTH = Math.toRadians(359.995) - 1e-12;

  /** A pose, without its pitch and roll, and a velocity. */
  public static GlobalPositionInt of(
      @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
      WorldPose pose,
      @Si("m") @Kind(HEIGHT_MSL) double homeElevation,
      @Si("m/s") @Frame(NED) Vector3 velocity) {
    double heading = Angles.wrapPositive(pose.attitude().toEuler().yaw());
    return new GlobalPositionInt(
        timeBootMs,
        pose.place().latitude(),
        pose.place().longitude(),
        pose.elevation(),
        pose.elevation() - homeElevation,
        velocity.x(),
        velocity.y(),
        velocity.z(),
        heading < ROUNDS_TO_NORTH ? heading : 0);
  }

  /**
   * Whether there is a place. The message has no flag for it: until they have a fix, autopilots
   * send a latitude and a longitude of exactly 0, so that one spot counts as none. A place may be
   * stale or dead-reckoned; {@link GpsRawInt#fixType} tells what the receiver has now.
   */
  public boolean hasFix() {
    return lat != 0 || lon != 0;
  }

  /** The place, which is 0°, 0° unless {@link #hasFix}. */
  public LatLon toLatLon() {
    return new LatLon(lat, lon);
  }

  /**
   * The position, with its height brought from sea level to the ellipsoid. Ask {@link #hasFix}
   * first.
   */
  public Geodetic toGeodetic(Geoid geoid) {
    return geoid.toEllipsoid(toLatLon(), alt);
  }

  /** The velocity, along the world's axes. */
  public @Si("m/s") @Frame(NED) Vector3 velocity() {
    return new Vector3(vx, vy, vz);
  }

  /** The pose, with an attitude from another message. Ask {@link #hasFix} first. */
  public WorldPose toPose(@Maps(from = L, to = NED) Quaternion attitude) {
    return new WorldPose(
        toLatLon(), alt, AxisChange.NED_FROM_W.inverse().toQuaternion().compose(attitude));
  }
}
