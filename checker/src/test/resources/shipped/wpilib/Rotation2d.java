package edu.wpi.first.math.geometry;

/** A stand-in with a few of WPILib's signatures. */
public class Rotation2d {
  public Rotation2d(double value) {}

  public Rotation2d(double x, double y) {}

  public static native Rotation2d fromDegrees(double degrees);

  public native double getRadians();

  public native double getDegrees();
}
