package dev.plumbline.geodesy;

/**
 * The three letters of an MGRS reference: the band, then the column and row of a 100 km square.
 * Columns and rows are counted here in squares from the grid's zero.
 */
final class MgrsSquares {
  static final int SIDE = 100_000;

  /** UTM has eight columns to a zone, and repeats its rows after twenty. */
  private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

  private static final int ROW_CYCLE = 20;
  private static final String POLAR_BANDS = "ABYZ";
  private static final String POLAR_WEST = "JKLPQRSTUXYZ";
  private static final String POLAR_EAST = "ABCFGHJKLPQR";
  private static final int POLE = PolarStereographic.POLE / SIDE;
  private static final double ROWS_PER_DEGREE = 1.11;

  /** A square that only touches a boundary is not across it, whatever the rounding. */
  private static final double TOUCH_DEGREES = 1e-11;

  private MgrsSquares() {}

  static Utm corner(int zone, Hemisphere hemisphere, int column, int row) {
    return new Utm(zone, hemisphere, (double) column * SIDE, (double) row * SIDE);
  }

  /** The letters of the square that holds a place. */
  static String letters(int zone, LatLon place, int column, int row) {
    if (zone != Utm.UPS) {
      return ""
          + Zones.bandOf(place)
          + columns(zone).charAt(column - 1)
          + LETTERS.charAt((row + rowShift(zone)) % ROW_CYCLE);
    }
    char band = POLAR_BANDS.charAt((place.latitude() < 0 ? 0 : 2) + (column < POLE ? 0 : 1));
    return ""
        + band
        + polarColumns(band).charAt(column - firstPolarColumn(band))
        + LETTERS.charAt(row - firstPolarRow(band));
  }

  /** The south-west corner of the square with these letters, which must reach into its band. */
  static Utm find(int zone, String letters) {
    char band = letters.charAt(0);
    checkBand(zone, band);
    Hemisphere hemisphere = Zones.hemisphereOf(band);
    int column = (zone == Utm.UPS ? polarColumns(band) : columns(zone)).indexOf(letters.charAt(1));
    int row = LETTERS.indexOf(letters.charAt(2));
    boolean exists = column >= 0 && row >= 0;
    if (zone == Utm.UPS) {
      column += firstPolarColumn(band);
      row += firstPolarRow(band);
      exists = exists && reachesCap(hemisphere, column, row);
    } else {
      column += 1;
      exists = exists && row < ROW_CYCLE;
      row = nearestRow(band, row - rowShift(zone));
      exists = exists && reachesBand(zone, band, column, row);
    }
    if (!exists) {
      String name = (zone == Utm.UPS ? "" : Integer.toString(zone)) + band;
      throw new IllegalArgumentException(name + " has no square " + letters.substring(1));
    }
    return corner(zone, hemisphere, column, row);
  }

  static void checkBand(int zone, char band) {
    if (zone == Utm.UPS && POLAR_BANDS.indexOf(band) < 0) {
      throw new IllegalArgumentException(
          "without a zone the band must be A, B, Y or Z, but is " + band);
    }
    if (zone != Utm.UPS && Zones.BANDS.indexOf(band) < 0) {
      throw new IllegalArgumentException(
          "after a zone the band must be C to X, and not I or O, but is " + band);
    }
  }

  static boolean isWestern(char polarBand) {
    return polarBand == 'A' || polarBand == 'Y';
  }

  private static String columns(int zone) {
    int first = (zone - 1) % 3 * 8;
    return LETTERS.substring(first, first + 8);
  }

  private static int rowShift(int zone) {
    return zone % 2 == 0 ? 5 : 0;
  }

  private static String polarColumns(char band) {
    return isWestern(band) ? POLAR_WEST : POLAR_EAST;
  }

  private static int firstPolarColumn(char band) {
    return isWestern(band) ? POLE - POLAR_WEST.length() : POLE;
  }

  private static int firstPolarRow(char band) {
    return Zones.hemisphereOf(band) == Hemisphere.NORTH ? 13 : 8;
  }

  /** Of the rows that share a letter, the one nearest the middle of a band. */
  private static int nearestRow(char band, int row) {
    double latitude = (Zones.southEdge(band) + Zones.northEdge(band)) / 2.0;
    double middle = latitude * ROWS_PER_DEGREE + (latitude < 0 ? 100 : 0);
    return row + ROW_CYCLE * (int) Math.round((middle - row) / ROW_CYCLE);
  }

  private static boolean reachesCap(Hemisphere hemisphere, int column, int row) {
    double easting = (column < POLE ? column + 1 : column) * (double) SIDE;
    double northing = (row < POLE ? row + 1 : row) * (double) SIDE;
    return Zones.zoneOf(PolarStereographic.inverse(hemisphere, easting, northing)) == Utm.UPS;
  }

  /** No square straddles the equator or a central meridian, so its corners are its extremes. */
  private static boolean reachesBand(int zone, char band, int column, int row) {
    int centre = Zones.centralDegrees(zone);
    double south = 90;
    double north = -90;
    double west = 180;
    double east = -180;
    for (int i = 0; i < 4; i++) {
      double easting = (column + (i & 1)) * (double) SIDE;
      double northing = (row + (i >> 1)) * (double) SIDE;
      LatLon corner = TransverseMercator.inverse(zone, Zones.hemisphereOf(band), easting, northing);
      double offset = Math.IEEEremainder(corner.longitudeDegrees() - centre, 360);
      south = Math.min(south, corner.latitudeDegrees() + TOUCH_DEGREES);
      north = Math.max(north, corner.latitudeDegrees() - TOUCH_DEGREES);
      west = Math.min(west, offset + TOUCH_DEGREES);
      east = Math.max(east, offset - TOUCH_DEGREES);
    }
    if (north < Zones.southEdge(band) || south > Zones.northEdge(band)) {
      return false;
    }
    for (int offset = (int) Math.floor(west); offset < east; offset++) {
      if (Zones.zoneOf(Zones.southEdge(band), centre + offset) == zone) {
        return true;
      }
    }
    return false;
  }
}
