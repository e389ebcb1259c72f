package dev.plumbline.geodesy;

/**
 * How UTM and MGRS divide the Earth into zones of longitude and bands of latitude. Every boundary
 * is on a whole degree, and belongs to the part east or north of it.
 */
final class Zones {
  /** The bands, each of 8° from 80°S, except that X has 12°. */
  static final String BANDS = "CDEFGHJKLMNPQRSTUVWX";

  static final int SOUTH_LIMIT = -80;
  static final int NORTH_LIMIT = 84;

  /** How far converting to radians and wrapping can move a whole degree: some 20 nm. */
  private static final double ROUNDING_DEGREES = 2e-13;

  private Zones() {}

  static void check(int zone) {
    if (zone < 0 || zone > 60) {
      throw new IllegalArgumentException("zone must be 1 to 60, or 0 for UPS, but is " + zone);
    }
  }

  static int zoneOf(LatLon place) {
    int latitude = floor(place.latitudeDegrees());
    return latitude < SOUTH_LIMIT || latitude >= NORTH_LIMIT
        ? Utm.UPS
        : zoneOf(latitude, floor(place.longitudeDegrees()));
  }

  /** The zone that holds the square degree with this south-west corner. */
  static int zoneOf(int latitude, int longitude) {
    if (latitude >= 56 && latitude < 64 && longitude >= 3 && longitude < 6) {
      return 32; // Norway
    }
    if (latitude >= 72 && longitude >= 0 && longitude < 42) {
      return 31 + 2 * ((longitude + 3) / 12); // Svalbard
    }
    return Math.floorMod(longitude + 180, 360) / 6 + 1;
  }

  /** The band of a place that is not polar. */
  static char bandOf(LatLon place) {
    int index = (floor(place.latitudeDegrees()) - SOUTH_LIMIT) / 8;
    return BANDS.charAt(Math.min(index, BANDS.length() - 1));
  }

  static int southEdge(char band) {
    return SOUTH_LIMIT + 8 * BANDS.indexOf(band);
  }

  static int northEdge(char band) {
    return band == 'X' ? NORTH_LIMIT : southEdge(band) + 8;
  }

  /** The hemisphere of a band, the polar A, B, Y and Z included. */
  static Hemisphere hemisphereOf(char band) {
    return band >= 'N' ? Hemisphere.NORTH : Hemisphere.SOUTH;
  }

  static int centralDegrees(int zone) {
    return 6 * zone - 183;
  }

  static double centralMeridian(int zone) {
    return Math.toRadians(centralDegrees(zone));
  }

  static IllegalArgumentException tooFar(LatLon place, int zone) {
    String where = place.latitudeDegrees() + ", longitude " + place.longitudeDegrees();
    String grid = zone == Utm.UPS ? "the pole for UPS" : "zone " + zone;
    return new IllegalArgumentException("latitude " + where + " deg is too far from " + grid);
  }

  /** Rounds down, but not what was a whole degree before it went through radians. */
  private static int floor(double degrees) {
    double whole = Math.rint(degrees);
    // Zero converts exactly, and the sign alone decides the hemisphere.
    double slack = whole == 0 ? 0 : ROUNDING_DEGREES;
    return (int) whole - (degrees < whole - slack ? 1 : 0);
  }
}
