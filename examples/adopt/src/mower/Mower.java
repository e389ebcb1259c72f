package mower;

import java.util.Locale;

/** Mows two sides of a lawn. It has no tags, and three mistakes. */
public class Mower {
  static final double SIDE_FEET = 100;

  static Base base(double lat, double lon) {
    return new Base(lon, lat);
  }

  public static void main(String[] args) {
    Drive drive = new Drive();
    double side = SIDE_FEET * 0.3048;
    drive.forward(side);
    drive.turn(Math.toDegrees(90));
    drive.forward(SIDE_FEET / 0.3048);
    System.out.printf(Locale.ROOT, "%.2f m from the base%n", drive.fromStart());
    System.out.println(base(50.27, -111.18));
  }
}
