package mower;

/** A lawn mower's wheels, which work out where it is. */
public class Drive {
  private double east; // m
  private double north; // m
  private double heading;

  /**
   * Turns on the spot.
   *
   * @param angle counterclockwise, in radians
   */
  public void turn(double angle) {
    heading += angle;
  }

  public void forward(double distanceMeters) {
    east += distanceMeters * Math.cos(heading);
    north += distanceMeters * Math.sin(heading);
  }

  public double fromStart() {
    return Math.hypot(east, north);
  }
}
