package dev.plumbline.geodesy;

import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;

/**
 * A place on the WGS84 ellipsoid, without a height.
 *
 * <p>A longitude of up to a whole turn either way is wrapped, so both the ±180° and the 0 to 360°
 * conventions work. A larger one is refused, since it is most likely in degrees.
 *
 * @param latitude geodetic, positive north, from −π/2 to π/2
 * @param longitude positive east, from −π to π
 */
public record LatLon(
    @Si("rad") @Kind(LATITUDE) double latitude, @Si("rad") @Kind(LONGITUDE) double longitude) {

  /** Refuses a latitude beyond a pole, a longitude beyond a whole turn, and NaN. */
  public LatLon {
    latitude = checkLatitude(latitude);
    longitude = wrapLongitude(longitude);
  }

  /** The place at a latitude from −90° to 90° and a longitude from −360° to 360°. */
  public static LatLon ofDegrees(
      @Unit("deg") @Kind(LATITUDE) double latitude,
      @Unit("deg") @Kind(LONGITUDE) double longitude) {
    if (!(Math.abs(latitude) <= 90)) {
      throw new IllegalArgumentException("latitude must be within ±90 deg, but is " + latitude);
    }
    if (!(Math.abs(longitude) <= 360)) {
      throw new IllegalArgumentException("longitude must be within ±360 deg, but is " + longitude);
    }
    // Wrapping is exact in degrees.
    return new LatLon(Math.toRadians(latitude), Math.toRadians(Math.IEEEremainder(longitude, 360)));
  }

  /** The latitude in degrees. */
  public @Unit("deg") @Kind(LATITUDE) double latitudeDegrees() {
    return Math.toDegrees(latitude);
  }

  /** The longitude in degrees. */
  public @Unit("deg") @Kind(LONGITUDE) double longitudeDegrees() {
    return Math.toDegrees(longitude);
  }

  // Adding zero turns −0.0 into 0.0, which a record would otherwise tell apart.
  static double checkLatitude(double latitude) {
    if (!(Math.abs(latitude) <= Math.PI / 2)) {
      throw outOfRange("latitude must be within ±π/2", latitude);
    }
    return latitude + 0.0;
  }

  static double wrapLongitude(double longitude) {
    if (Math.abs(longitude) <= Math.PI) {
      return longitude + 0.0;
    }
    if (!(Math.abs(longitude) <= 2 * Math.PI)) {
      throw outOfRange("longitude must be within ±2π", longitude);
    }
    return longitude - Math.copySign(2 * Math.PI, longitude);
  }

  private static IllegalArgumentException outOfRange(String rule, double angle) {
    String hint = Math.abs(angle) <= 360 ? "; for degrees, use ofDegrees" : "";
    return new IllegalArgumentException(rule + " rad, but is " + angle + hint);
  }
}
