package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.W;
import static dev.plumbline.annotations.Kinds.HEADING;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static dev.plumbline.annotations.WireType.INT16;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static java.lang.Math.PI;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.pose.WorldEulerPose;
import dev.plumbline.pose.WorldPose;
import java.time.Instant;
import java.util.Optional;

/**
 * Where a vehicle is on WGS84, and its attitude from north, east and down.
 *
 * @param latitude on WGS84, positive north
 * @param longitude on WGS84, positive east
 * @param altitude above sea level
 * @param positionRms the RMS error of the position
 * @param roll about the forward axis, applied last
 * @param pitch about the right axis, applied after yaw; nose up is positive
 * @param yaw clockwise from north, applied first
 * @param attitudeRms the RMS error of the attitude
 * @param time when it was measured, in UTC
 */
@Message(format = WireFormat.JAUS, id = 0x4402)
@PresenceVector(UINT16)
public record ReportGlobalPose(
    @Wire(
            presenceBit = 0,
            type = INT32,
            scaled = {-90, 90},
            unit = "deg")
        Optional<@Si("rad") @Kind(LATITUDE) Double> latitude,
    @Wire(
            presenceBit = 1,
            type = INT32,
            scaled = {-180, 180},
            unit = "deg")
        Optional<@Si("rad") @Kind(LONGITUDE) Double> longitude,
    @Wire(
            presenceBit = 2,
            type = INT32,
            scaled = {-10_000, 35_000})
        Optional<@Si("m") @Kind(HEIGHT_MSL) Double> altitude,
    @Wire(
            presenceBit = 3,
            type = UINT32,
            scaled = {0, 100})
        Optional<@Si("m") Double> positionRms,
    @Wire(
            presenceBit = 4,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") Double> roll,
    @Wire(
            presenceBit = 5,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") Double> pitch,
    @Wire(
            presenceBit = 6,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") @Kind(HEADING) Double> yaw,
    @Wire(
            presenceBit = 7,
            type = UINT16,
            scaled = {0, PI})
        Optional<@Si("rad") Double> attitudeRms,
    @Wire(presenceBit = 8) Optional<WireTime> time) {

  /** A report of a pose, without errors or a time. */
  public static ReportGlobalPose from(WorldPose pose) {
    return from(pose.toEuler());
  }

  /** A report of a pose, without errors or a time. Its angles are wrapped to ±π. */
  public static ReportGlobalPose from(WorldEulerPose pose) {
    return new ReportGlobalPose(
        Optional.of(pose.place().latitude()),
        Optional.of(pose.place().longitude()),
        Optional.of(pose.elevation()),
        Optional.empty(),
        Fields.wrapped(pose.attitude().roll()),
        Fields.wrapped(pose.attitude().pitch()),
        Fields.wrapped(pose.attitude().yaw()),
        Optional.empty(),
        Optional.empty());
  }

  /** The same report with a time stamp. */
  public ReportGlobalPose at(Instant instant) {
    return new ReportGlobalPose(
        latitude,
        longitude,
        altitude,
        positionRms,
        roll,
        pitch,
        yaw,
        attitudeRms,
        Optional.of(WireTime.from(instant)));
  }

  /** The same report with its errors. */
  public ReportGlobalPose withRms(@Si("m") double position, @Si("rad") double attitude) {
    return new ReportGlobalPose(
        latitude,
        longitude,
        altitude,
        Optional.of(position),
        roll,
        pitch,
        yaw,
        Optional.of(attitude),
        time);
  }

  /** The fields that a query asks for. */
  public ReportGlobalPose only(QueryGlobalPose query) {
    int bits = query.requested();
    return new ReportGlobalPose(
        Fields.wanted(bits, 0, latitude),
        Fields.wanted(bits, 1, longitude),
        Fields.wanted(bits, 2, altitude),
        Fields.wanted(bits, 3, positionRms),
        Fields.wanted(bits, 4, roll),
        Fields.wanted(bits, 5, pitch),
        Fields.wanted(bits, 6, yaw),
        Fields.wanted(bits, 7, attitudeRms),
        Fields.wanted(bits, 8, time));
  }

  /** The place, or empty if a coordinate is missing or the latitude is beyond a pole. */
  public Optional<LatLon> toPlace() {
    // The most negative integer reads as one step beyond the south pole.
    return latitude.isPresent() && longitude.isPresent() && Math.abs(latitude.get()) <= PI / 2
        ? Optional.of(new LatLon(latitude.get(), longitude.get()))
        : Optional.empty();
  }

  /** The attitude, or empty if an angle is missing. */
  public Optional<@Maps(from = L, to = W) EulerAngles> toAttitude() {
    return Fields.attitude(roll, pitch, yaw);
  }

  /** The pose, or empty without the place, the altitude or the attitude. */
  public Optional<WorldEulerPose> toEulerPose() {
    var place = toPlace();
    var attitude = toAttitude();
    return place.isPresent() && altitude.isPresent() && attitude.isPresent()
        ? Optional.of(new WorldEulerPose(place.get(), altitude.get(), attitude.get()))
        : Optional.empty();
  }

  /** As {@link #toEulerPose}, with a quaternion. */
  public Optional<WorldPose> toPose() {
    return toEulerPose().map(WorldEulerPose::toQuaternion);
  }

  /** The stamp's instant nearest to another, or empty if it is missing or impossible. */
  public Optional<Instant> toInstant(Instant near) {
    return Fields.instant(time, near);
  }
}
