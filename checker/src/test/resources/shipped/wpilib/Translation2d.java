package edu.wpi.first.math.geometry;

/** A stand-in with a few of WPILib's signatures. */
public class Translation2d {
  public Translation2d(double x, double y) {}

  public Translation2d(double distance, Rotation2d angle) {}

  public native double getX();

  public native Translation2d plus(Translation2d other);

  public native Translation2d rotateBy(Rotation2d other);
}
