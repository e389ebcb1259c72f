package edu.wpi.first.math.geometry;

/** A stand-in with a few of WPILib's signatures. */
public class Pose2d {
  public Pose2d(double x, double y, Rotation2d rotation) {}

  public native double getX();
}
