package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.Frames.ENU;
import static dev.plumbline.annotations.Kinds.HEIGHT_ELLIPSOID;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static dev.plumbline.annotations.WireFormat.ROS1;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.Covariance3;
import dev.plumbline.interop.ros.NavSatStatus;
import dev.plumbline.interop.ros.RosCovariance3;
import dev.plumbline.interop.ros.RosNavSatFix;

/**
 * A satellite fix.
 *
 * @param header the time, and the antenna's frame
 * @param status whether there is a fix, and from what
 * @param latitude on WGS84, positive north
 * @param longitude on WGS84, positive east
 * @param altitude above the ellipsoid, not sea level; NaN if unknown
 * @param positionCovariance the errors to the east, north and up
 * @param positionCovarianceType 0 unknown, 1 approximated, 2 the diagonal is known, 3 known
 */
@Message(format = ROS1, name = "sensor_msgs/NavSatFix")
public record NavSatFix(
    Header header,
    NavSatStatus status,
    @Unit("deg") @Kind(LATITUDE) double latitude,
    @Unit("deg") @Kind(LONGITUDE) double longitude,
    @Si("m") @Kind(HEIGHT_ELLIPSOID) double altitude,
    @Si("m") @Frame(ENU) RosCovariance3 positionCovariance,
    @Wire(type = UINT8) int positionCovarianceType)
    implements RosNavSatFix {
  /** A fix whose errors are unknown. */
  public static NavSatFix of(Header header, NavSatStatus status, Geodetic position) {
    LatLon place = position.place();
    return new NavSatFix(
        header,
        status,
        place.latitudeDegrees(),
        place.longitudeDegrees(),
        position.height(),
        RosCovariance3.unknown(),
        0);
  }

  /** This fix with known errors. */
  public NavSatFix withCovariance(@Si("m") @Frame(ENU) Covariance3 errors) {
    return new NavSatFix(
        header, status, latitude, longitude, altitude, RosCovariance3.of(errors), 3);
  }
}
