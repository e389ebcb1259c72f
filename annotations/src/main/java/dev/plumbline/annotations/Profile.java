package dev.plumbline.annotations;

/** The standards that a {@link StandardInterface} can be required to follow. */
public enum Profile {
  /**
   * Section 7 of DRDC TR 2005-228: SI units, the frames {@code W}, {@code W_UTM}, {@code L} and
   * {@code JAUS}, and Unix time.
   */
  DRDC,

  /**
   * REP 103: SI units, the frames {@code ENU}, {@code FLU}, {@code OPTICAL} and {@code NED}, Unix
   * time, latitude and longitude in degrees, and height above the ellipsoid.
   */
  ROS
}
