package dev.plumbline.geodesy;

import static dev.plumbline.annotations.Frames.ECEF;
import static dev.plumbline.annotations.Kinds.HEIGHT_ELLIPSOID;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static dev.plumbline.geodesy.Wgs84.E2;
import static dev.plumbline.geodesy.Wgs84.FLATTENING;
import static dev.plumbline.geodesy.Wgs84.SEMI_MAJOR_AXIS;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geometry.Point3;
import dev.plumbline.internal.Require;

/**
 * A position by latitude, longitude and height above the WGS84 <em>ellipsoid</em>. For a height
 * above sea level, see {@link Geoid#toEllipsoid}.
 *
 * @param latitude geodetic, positive north, from −π/2 to π/2
 * @param longitude positive east, wrapped as in {@link LatLon}
 * @param height along the ellipsoid's normal, positive up
 */
public record Geodetic(
    @Si("rad") @Kind(LATITUDE) double latitude,
    @Si("rad") @Kind(LONGITUDE) double longitude,
    @Si("m") @Kind(HEIGHT_ELLIPSOID) double height) {

  /** Refuses what {@link LatLon} does, and a height that is not finite. */
  public Geodetic {
    latitude = LatLon.checkLatitude(latitude);
    longitude = LatLon.wrapLongitude(longitude);
    Require.finite("height", height);
  }

  /** The position at a height above a place. */
  public static Geodetic of(LatLon place, @Si("m") @Kind(HEIGHT_ELLIPSOID) double height) {
    return new Geodetic(place.latitude(), place.longitude(), height);
  }

  /** The position at a latitude from −90° to 90° and a longitude from −360° to 360°. */
  public static Geodetic ofDegrees(
      @Unit("deg") @Kind(LATITUDE) double latitude,
      @Unit("deg") @Kind(LONGITUDE) double longitude,
      @Si("m") @Kind(HEIGHT_ELLIPSOID) double height) {
    return of(LatLon.ofDegrees(latitude, longitude), height);
  }

  /**
   * The position of any point, measured from the nearest point of the ellipsoid. On the polar axis
   * the longitude is 0.
   */
  public static Geodetic fromEcef(@Frame(ECEF) Point3 point) {
    double x = point.x();
    double y = point.y();
    double longitude = x == 0 && y == 0 ? 0 : Math.atan2(y, x);
    return inMeridian(
        longitude,
        Math.hypot(x / SEMI_MAJOR_AXIS, y / SEMI_MAJOR_AXIS),
        point.z() / SEMI_MAJOR_AXIS);
  }

  /**
   * Finds the nearest point (u, b·v) of the meridian ellipse to (p, z), in units of the equator's
   * radius. It has u = p / (s + e²) and v = b·z / s for the one positive s that makes u² + v² = 1.
   * That sum is convex and falls with s, so Newton's method cannot miss when it starts below.
   */
  private static Geodetic inMeridian(double longitude, double p, double z) {
    double b = 1 - FLATTENING;
    double s = Math.max(b * Math.abs(z), Math.hypot(p, b * z) - E2);
    double u;
    double v;
    if (s < 1e-100) {
      // In the equator's plane, within 43 km of the centre, the nearest point is off that plane.
      u = p / E2;
      v = Math.copySign(Math.sqrt(Math.max(0, 1 - u * u)), z);
    } else {
      double step;
      do {
        u = p / (s + E2);
        v = b * z / s;
        step = (u * u + v * v - 1) / (2 * (u * u / (s + E2) + v * v / s));
        s += step;
      } while (step > 1e-15 * s);
    }
    double height = (s - b * b) * Math.sqrt(u * u + v * v / (b * b));
    return new Geodetic(Math.atan2(v, b * u), longitude, SEMI_MAJOR_AXIS * height);
  }

  /** The place on the ellipsoid below or above. */
  public LatLon place() {
    return new LatLon(latitude, longitude);
  }

  /** The same position in Earth-centred, Earth-fixed coordinates. */
  public @Frame(ECEF) Point3 toEcef() {
    SinCos north = SinCos.of(latitude);
    SinCos east = SinCos.of(longitude);
    double normal = SEMI_MAJOR_AXIS / Math.sqrt(1 - E2 * north.sin() * north.sin());
    double fromAxis = (normal + height) * north.cos();
    return new Point3(
        fromAxis * east.cos(), fromAxis * east.sin(), (normal * (1 - E2) + height) * north.sin());
  }
}
