package dev.plumbline.geodesy;

import dev.plumbline.annotations.Si;

/** The WGS84 ellipsoid, as in Table 3 of DRDC TR 2005-228. */
public final class Wgs84 {
  /** The radius of the equator. */
  public static final @Si("m") double SEMI_MAJOR_AXIS = 6_378_137;

  /** The fraction by which the polar radius is shorter. */
  public static final @Si("1") double FLATTENING = 1 / 298.257223563;

  /** The square of the eccentricity. */
  static final double E2 = FLATTENING * (2 - FLATTENING);

  private Wgs84() {}
}
