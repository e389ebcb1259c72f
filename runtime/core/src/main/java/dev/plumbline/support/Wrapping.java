package dev.plumbline.support;

/**
 * Replaces a number at the end of a circle by another for the same direction. For generated code
 * only.
 */
public final class Wrapping {
  private Wrapping() {}

  public static long whole(long value, long from, long to) {
    return value == from ? to : value;
  }

  /** Replaces the values from {@code least} to {@code most}, both included. */
  public static double real(double value, double least, double most, double to) {
    return value >= least && value <= most ? to : value;
  }
}
