package dev.plumbline.annotations;

/** The frames that the standards define, for {@link Frame} and {@link Maps}. */
public final class Frames {
  /** The world frame of DRDC TR 2005-228: WGS84 positions, with axes north, east, down. */
  public static final String W = "W";

  /** The world frame with positions on the UTM grid: easting, northing, elevation. */
  public static final String W_UTM = "W_UTM";

  /** The vehicle's own frame in DRDC TR 2005-228: x forward, y right, z down. */
  public static final String L = "L";

  /** The JAUS vehicle frame: x forward, y right, z down. */
  public static final String JAUS = "JAUS";

  /** Earth-centred and Earth-fixed: x through 0°N 0°E, z through the north pole. */
  public static final String ECEF = "ECEF";

  /** A local tangent plane: x north, y east, z down. */
  public static final String NED = "NED";

  /** A local tangent plane, as in REP 103: x east, y north, z up. */
  public static final String ENU = "ENU";

  /** The body frame of REP 103: x forward, y left, z up. */
  public static final String FLU = "FLU";

  /** The camera frame of REP 103: x right, y down, z forward. */
  public static final String OPTICAL = "OPTICAL";

  /** The left-handed plane of RRFC 4: y to the right of x, z up. */
  public static final String RRFC4 = "RRFC4";

  /** The UAV DevBoard's Earth frame: x east, y north, z up. */
  public static final String UDB_EARTH = "UDB_EARTH";

  /** The UAV DevBoard's "aviation" Earth frame: x west, y north, z down. */
  public static final String UDB_AVIATION_EARTH = "UDB_AVIATION_EARTH";

  /** The UAV DevBoard's "aviation" airplane frame: x left wing, y nose, z down. */
  public static final String UDB_AVIATION_PLANE = "UDB_AVIATION_PLANE";

  /** {@link #L} as the DRDC report prints it. */
  @SuppressWarnings("UnicodeInCode")
  public static final String ℓ = L;

  private Frames() {}
}
