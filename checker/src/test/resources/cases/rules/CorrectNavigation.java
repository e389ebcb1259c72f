import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Correct geodesy and path following, which must draw no error. */
class CorrectNavigation {
  static final @Si("m") double RADIUS = 6371000;
  static final double BARE_RADIUS = 6371000;
  static final double METRES_PER_DEGREE = 111320;
  static final @Si("1") double E2 = 6.69437999014e-3;

  record Fix(@Unit("deg") @Kind(LATITUDE) double lat, @Unit("deg") @Kind(LONGITUDE) double lon) {}

  @Si("m") double haversine(Fix a, Fix b) {
    double dLat = Math.toRadians(b.lat() - a.lat());
    double dLon = (b.lon() - a.lon()) * Math.PI / 180;
    double h = Math.pow(Math.sin(dLat / 2), 2)
        + Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat())) * Math.sin(dLon / 2) * Math.sin(dLon / 2);
    return 2 * RADIUS * Math.atan2(Math.sqrt(h), Math.sqrt(1 - h));
  }

  @Si("m") double flatEarth(Fix a, Fix b) {
    double north = (b.lat() - a.lat()) * METRES_PER_DEGREE;
    double east = (b.lon() - a.lon()) * METRES_PER_DEGREE * Math.cos(Math.toRadians(a.lat()));
    return Math.sqrt(north * north + east * east);
  }

  Fix moved(Fix from, @Si("m") @Kind(NORTH) double north, @Si("m") @Kind(EAST) double east) {
    return new Fix(from.lat() + north / METRES_PER_DEGREE,
        from.lon() + Math.toDegrees(east / (RADIUS * Math.cos(Math.toRadians(from.lat())))));
  }

  Fix movedOnBareRadius(Fix from, @Si("m") double north, @Si("m") double east) {
    return new Fix(from.lat() + Math.toDegrees(north / BARE_RADIUS), from.lon() + east / BARE_RADIUS * 180 / Math.PI);
  }

  @Unit("deg") @Kind(HEADING) double course(@Si("m/s") @Kind(NORTH) double vn, @Si("m/s") @Kind(EAST) double ve) {
    return (Math.toDegrees(Math.atan2(ve, vn)) + 360) % 360;
  }

  @Si("m") @Frame(ECEF) double ecefZ(@Si("rad") @Kind(LATITUDE) double lat, @Si("m") @Kind(HEIGHT_ELLIPSOID) double h) {
    double n = RADIUS / Math.sqrt(1 - E2 * Math.sin(lat) * Math.sin(lat));
    return (n * (1 - E2) + h) * Math.sin(lat);
  }

  @Unit("deg") double sexagesimal(@Unit("deg") int d, @Unit("arcmin") int m, @Unit("arcsec") double s) { return d + m / 60.0 + s / 3600; }
  @Unit("degE7") @Kind(LATITUDE) int packed(@Si("rad") @Kind(LATITUDE) double lat) { return (int) Math.round(Math.toDegrees(lat) * 1e7); }
  @Si("rad") double fromSemicircles(@Unit("semicircle") double angle) { return angle * Math.PI; }

  @Si("rad") double purePursuit(@Si("m") @Frame(W) double dx, @Si("m") @Frame(W) double dy, @Si("rad") double yaw,
      @Si("m/s") double v, @Si("m") double wheelbase) {
    @Si("m") @Frame(L) double lateral = -Math.sin(yaw) * dx + Math.cos(yaw) * dy;
    double lookahead = Math.max(1.5, 0.8 * v + 2);
    @Si("1/m") double curvature = 2 * lateral / (lookahead * lookahead);
    double alpha = Math.atan2(dy, dx) - yaw;
    return Math.atan(curvature * wheelbase) / 2 + Math.atan2(2 * wheelbase * Math.sin(alpha), lookahead) / 2;
  }

  @Si("rad") double stanley(@Si("rad") double headingError, @Si("m") double crossTrack, @Si("m/s") double v) {
    return headingError + Math.atan2(2.5 * crossTrack, v + 0.1) / 2 + Math.atan(2.5 * crossTrack / v) / 2;
  }

  @Si("rad/s") double bicycle(@Si("m/s") double v, @Unit("deg") double steer, @Si("m") double wheelbase) {
    return v * Math.tan(Math.toRadians(steer)) / wheelbase;
  }

  @Unit("deg") double bank(@Si("m/s") double v, @Si("m") double radius) { return Math.toDegrees(Math.atan(v * v / (9.81 * radius))); }
  @Si("m") double braking(@Unit("km/h") double v, @Si("m/s^2") double a) { return (v / 3.6) * (v / 3.6) / (2 * a); }
  @Si("m") double brakingOnBareGravity(@Si("m/s") double v, @Si("s") double reaction) { return v * reaction + v * v / (2 * 0.7 * 9.81); }
  @Unit("min") double arrival(@Unit("nmi") double distance, @Unit("kn") double speed) { return distance / speed * 60; }
  @Unit("{px}") double project(@Unit("{px}") double f, @Unit("{px}") double centre, @Si("m") @Frame(OPTICAL) double x,
      @Si("m") @Frame(OPTICAL) double z) { return centre + f * x / z; }
}
