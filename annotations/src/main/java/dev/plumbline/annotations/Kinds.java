package dev.plumbline.annotations;

/** Quantities that share a unit and are easily confused, for {@link Kind}. */
public final class Kinds {
  /** Geodetic latitude, positive north. */
  public static final String LATITUDE = "LATITUDE";

  /** Longitude, positive east. */
  public static final String LONGITUDE = "LONGITUDE";

  /** Height above mean sea level. */
  public static final String HEIGHT_MSL = "HEIGHT_MSL";

  /** Height above the WGS84 ellipsoid. */
  public static final String HEIGHT_ELLIPSOID = "HEIGHT_ELLIPSOID";

  /** An angle clockwise from north. */
  public static final String HEADING = "HEADING";

  /** An angle anticlockwise from east. */
  public static final String YAW_ENU = "YAW_ENU";

  /** A component that is positive to the north; negated, it is {@link #SOUTH}. */
  public static final String NORTH = "NORTH";

  /** A component that is positive to the south; negated, it is {@link #NORTH}. */
  public static final String SOUTH = "SOUTH";

  /** A component that is positive to the east; negated, it is {@link #WEST}. */
  public static final String EAST = "EAST";

  /** A component that is positive to the west; negated, it is {@link #EAST}. */
  public static final String WEST = "WEST";

  /** A component that is positive upward; negated, it is {@link #DOWN}. */
  public static final String UP = "UP";

  /** A component that is positive downward; negated, it is {@link #UP}. */
  public static final String DOWN = "DOWN";

  /** A component that is positive forward; negated, it is {@link #BACKWARD}. */
  public static final String FORWARD = "FORWARD";

  /** A component that is positive backward; negated, it is {@link #FORWARD}. */
  public static final String BACKWARD = "BACKWARD";

  /** A component that is positive to the left; negated, it is {@link #RIGHT}. */
  public static final String LEFT = "LEFT";

  /** A component that is positive to the right; negated, it is {@link #LEFT}. */
  public static final String RIGHT = "RIGHT";

  /** A quaternion's scalar part, which ROS calls w. */
  public static final String QS = "QS";

  /** The x component of a quaternion's vector part. */
  public static final String QX = "QX";

  /** The y component of a quaternion's vector part. */
  public static final String QY = "QY";

  /** The z component of a quaternion's vector part. */
  public static final String QZ = "QZ";

  /** An entry of a 3×3 or 6×6 covariance matrix that is kept in an array, row by row. */
  public static final String COVARIANCE = "COVARIANCE";

  /**
   * An entry of an array that holds a covariance's upper triangle, row by row: xx, xy, xz, yy, yz,
   * zz. A 6×6 matrix has 21 entries.
   */
  public static final String COVARIANCE_UPPER = "COVARIANCE_UPPER";

  /** The same for the lower triangle, row by row: xx, yx, yy, zx, zy, zz. */
  public static final String COVARIANCE_LOWER = "COVARIANCE_LOWER";

  /**
   * A deviation, variance, accuracy, error bound or size. An adapter moves it with its axis and
   * scales it, but never changes its sign or adds an offset.
   */
  public static final String SPREAD = "SPREAD";

  /**
   * A signed difference, such as a control error or a bias. An adapter changes its sign with its
   * axis, but never adds an offset.
   */
  public static final String DIFFERENCE = "DIFFERENCE";

  private Kinds() {}
}
