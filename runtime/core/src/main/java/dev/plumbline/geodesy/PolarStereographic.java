package dev.plumbline.geodesy;

import static dev.plumbline.geodesy.Wgs84.E2;
import static dev.plumbline.geodesy.Wgs84.SEMI_MAJOR_AXIS;

/**
 * UPS's projection. The distance from the pole is proportional to t = tan(π/4 − |χ|/2). Longitude 0
 * runs down the grid from the north pole, and up it from the south pole.
 */
final class PolarStereographic {
  /** The pole's easting and its northing. */
  static final int POLE = 2_000_000;

  private static final double POLAR_SCALE = 0.994;

  /** Grid metres for one unit of t. */
  private static final double RADIUS =
      2 * POLAR_SCALE * SEMI_MAJOR_AXIS * ConformalLatitude.rise(1) / Math.sqrt(1 - E2);

  private PolarStereographic() {}

  static Utm forward(LatLon place, Hemisphere hemisphere) {
    double latitude = Math.abs(place.latitude());
    // cos(π/2) rounds to a little above 0, which would move the pole into another MGRS square.
    double cos = latitude == Math.PI / 2 ? 0 : Math.cos(latitude);
    double distance = RADIUS * cos * tPerCos(Math.sin(latitude), cos);
    return Utm.projected(
        place,
        Utm.UPS,
        hemisphere,
        POLE + distance * Math.sin(place.longitude()),
        POLE - sign(hemisphere) * distance * Math.cos(place.longitude()));
  }

  static LatLon inverse(Hemisphere hemisphere, double easting, double northing) {
    double x = easting - POLE;
    double y = sign(hemisphere) * (POLE - northing);
    double t = Math.hypot(x, y) / RADIUS;
    return new LatLon(
        sign(hemisphere) * ConformalLatitude.toGeodetic(1 - t * t, 2 * t),
        t == 0 ? 0 : Math.atan2(x, y));
  }

  static Distortion distortion(LatLon place, Hemisphere hemisphere) {
    double sin = Math.abs(Math.sin(place.latitude()));
    double tPerCos = tPerCos(sin, Math.cos(place.latitude()));
    return new Distortion(
        sign(hemisphere) * place.longitude(),
        RADIUS / SEMI_MAJOR_AXIS * Math.sqrt(1 - E2 * sin * sin) * tPerCos);
  }

  private static double tPerCos(double sin, double cos) {
    double rise = ConformalLatitude.rise(sin);
    return 1 / (rise + Math.sqrt(rise * rise + cos * cos));
  }

  private static int sign(Hemisphere hemisphere) {
    return hemisphere == Hemisphere.NORTH ? 1 : -1;
  }
}
