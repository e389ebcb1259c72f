package edu.wpi.first.math.util;

/** A stand-in with a few of WPILib's signatures. */
public final class Units {
  public static native double feetToMeters(double feet);

  public static native double inchesToMeters(double inches);

  public static native double degreesToRadians(double degrees);

  public static native double rotationsToRadians(double rotations);

  public static native double rotationsPerMinuteToRadiansPerSecond(double rpm);

  public static native double millisecondsToSeconds(double milliseconds);
}
