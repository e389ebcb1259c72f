package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.Kinds.HEADING;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static dev.plumbline.annotations.WireType.INT16;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;
import static java.lang.Math.PI;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.pose.WorldEulerPose;
import java.util.Optional;

/**
 * One place on a route, and perhaps the pose to take there.
 *
 * @param waypointNumber its position in the route, from 0
 * @param latitude on WGS84, positive north
 * @param longitude on WGS84, positive east
 * @param altitude above sea level
 * @param roll about the forward axis, applied last
 * @param pitch about the right axis, applied after yaw; nose up is positive
 * @param yaw clockwise from north, applied first
 */
@Message(format = WireFormat.JAUS, id = 0x040C)
@PresenceVector(UINT8)
public record SetGlobalWaypoint(
    @Wire(type = UINT16) int waypointNumber,
    @Wire(
            type = INT32,
            scaled = {-90, 90},
            unit = "deg")
        @Si("rad")
        @Kind(LATITUDE)
        double latitude,
    @Wire(
            type = INT32,
            scaled = {-180, 180},
            unit = "deg")
        @Si("rad")
        @Kind(LONGITUDE)
        double longitude,
    @Wire(
            presenceBit = 0,
            type = INT32,
            scaled = {-10_000, 35_000})
        Optional<@Si("m") @Kind(HEIGHT_MSL) Double> altitude,
    @Wire(
            presenceBit = 1,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") Double> roll,
    @Wire(
            presenceBit = 2,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") Double> pitch,
    @Wire(
            presenceBit = 3,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") @Kind(HEADING) Double> yaw) {

  /** A waypoint with no altitude or attitude. */
  public static SetGlobalWaypoint from(int waypointNumber, LatLon place) {
    Optional<Double> none = Optional.empty();
    return new SetGlobalWaypoint(
        waypointNumber, place.latitude(), place.longitude(), none, none, none, none);
  }

  /** A waypoint with every field. Its angles are wrapped to ±π. */
  public static SetGlobalWaypoint from(int waypointNumber, WorldEulerPose pose) {
    return new SetGlobalWaypoint(
        waypointNumber,
        pose.place().latitude(),
        pose.place().longitude(),
        Optional.of(pose.elevation()),
        Fields.wrapped(pose.attitude().roll()),
        Fields.wrapped(pose.attitude().pitch()),
        Fields.wrapped(pose.attitude().yaw()));
  }

  /** The place, or empty if the latitude is beyond a pole. */
  public Optional<LatLon> toPlace() {
    return asReport().toPlace();
  }

  /** The pose, or empty without the place, the altitude or an angle. */
  public Optional<WorldEulerPose> toEulerPose() {
    return asReport().toEulerPose();
  }

  private ReportGlobalPose asReport() {
    return new ReportGlobalPose(
        Optional.of(latitude),
        Optional.of(longitude),
        altitude,
        Optional.empty(),
        roll,
        pitch,
        yaw,
        Optional.empty(),
        Optional.empty());
  }
}
