import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;
import dev.plumbline.geodesy.*;
import dev.plumbline.geometry.*;
import java.util.List;

/** Everyday navigation code, tagged and untagged, that must raise no alarm. */
class GeodesyCorrect {
  record Fix(
      @Unit("degE7") @Kind(LATITUDE) int lat,
      @Unit("degE7") @Kind(LONGITUDE) int lon,
      @Unit("mm") @Kind(HEIGHT_MSL) int altitude) {}

  @Frame(NED) Point3 local(Fix fix, TangentPlane home, Geoid geoid) {
    LatLon place = LatLon.ofDegrees(fix.lat() * 1e-7, fix.lon() / 1e7);
    return home.toNed(geoid.toEllipsoid(place, fix.altitude() / 1000.0));
  }

  double untagged(double lat, double lon, double height) {
    Point3 ecef = Geodetic.ofDegrees(lat, lon, height).toEcef();
    Geodetic back = Geodetic.fromEcef(new Point3(ecef.x(), ecef.y(), ecef.z() + 1));
    return Utm.of(new LatLon(back.latitude(), Math.toRadians(lon))).easting();
  }

  Geodetic byHand(LatLon place, @Si("m") @Kind(HEIGHT_MSL) double elevation, Geoid geoid) {
    return Geodetic.of(place, elevation + geoid.separation(place));
  }

  Geodetic climb(Geodetic from, @Unit("ft") double feet) {
    return new Geodetic(from.latitude(), from.longitude(), from.height() + feet * 0.3048);
  }

  LatLon northOf(LatLon place, @Si("m") double distance) {
    return new LatLon(place.latitude() + distance / Wgs84.SEMI_MAJOR_AXIS, place.longitude());
  }

  @Unit("km") double length(List<LatLon> route) {
    double metres = 0;
    for (int i = 1; i < route.size(); i++) {
      metres += Geodesic.between(route.get(i - 1), route.get(i)).distance();
    }
    return metres / 1000;
  }

  @Unit("deg") double gridBearing(LatLon from, LatLon to) {
    return Math.toDegrees(Geodesic.between(from, to).initialHeading() - Utm.of(from).convergence());
  }

  @Si("m") double groundDistance(Utm a, Utm b) {
    return Math.hypot(b.easting() - a.easting(), b.northing() - a.northing()) / a.scale();
  }

  @Si("m/s") @Frame(ENU) Vector3 velocity(
      TangentPlane plane, @Si("m/s") @Frame(ECEF) Vector3 measured) {
    return plane.ecefFromEnu().inverse().apply(measured);
  }

  List<@Frame(ENU) Point3> plot(List<Geodetic> track, TangentPlane plane) {
    return track.stream().map(plane::toEnu).toList();
  }

  Geoid tilted() {
    return place -> -17.9 + 0.2 * (place.latitudeDegrees() - 50);
  }
}
