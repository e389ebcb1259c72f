import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;
import dev.plumbline.geodesy.*;
import dev.plumbline.geometry.*;

/** The mix-ups that the geodesy signatures turn into compile errors. */
class GeodesyMistakes {
  @Si("rad") @Kind(LATITUDE) double lat;
  @Si("rad") @Kind(LONGITUDE) double lon;
  @Unit("deg") @Kind(LATITUDE) double latDeg;
  @Unit("deg") @Kind(LONGITUDE) double lonDeg;
  @Si("m") @Kind(HEIGHT_MSL) double elevation;
  @Si("m") @Kind(HEIGHT_ELLIPSOID) double height;

  void swapped(LatLon place, Utm utm, DevBoardFix fix) {
    new LatLon(lon, lat); // error: kind
    LatLon.ofDegrees(lonDeg, latDeg); // error: kind
    new Geodetic(place.longitude(), place.latitude(), height); // error: kind
    new LatLon(Math.toRadians(lonDeg), Math.toRadians(latDeg)); // error: kind
    new Utm(12, Hemisphere.NORTH, utm.northing(), utm.easting()); // error: kind
    new DevBoardFix(fix.longitude(), fix.latitude(), fix.altitude()); // error: kind
  }

  void units(LatLon place, DevBoardFix fix, @Unit("deg") double course, @Unit("nmi") double leg) {
    new LatLon(latDeg, lonDeg); // error: unit
    Geodetic.ofDegrees(lat, lon, height); // error: unit
    Math.cos(place.latitudeDegrees()); // error: unit
    LatLon.ofDegrees(fix.latitude(), fix.longitude()); // error: unit
    Geodesic.from(place, course, 100); // error: unit
    Geodesic.from(place, 0, leg); // error: unit
    course = Utm.of(place).convergence(); // error: unit
  }

  void heights(LatLon place, Geodetic position, Geoid geoid, DevBoardFix fix) {
    new Geodetic(lat, lon, elevation).toEcef(); // error: kind
    Geodetic.of(place, geoid.toSeaLevel(position)); // error: kind
    Geodetic.of(place, fix.altitude() / 100.0); // error: kind
    geoid.toEllipsoid(place, position.height()); // error: kind
    elevation = position.height(); // error: kind
  }

  void frames(TangentPlane plane, Geodetic position, @Si("rad") @Kind(YAW_ENU) double yaw) {
    plane.fromNed(plane.toEnu(position)); // error: frame
    plane.fromEnu(position.toEcef()); // error: frame
    Geodetic.fromEcef(plane.toNed(position)); // error: frame
    plane.ecefFromNed().apply(position.toEcef()); // error: frame
    double sum = plane.toNed(position).x() + plane.toEnu(position).y(); // error: frame
    Geodesic.from(position.place(), yaw, 100); // error: kind
  }
}
