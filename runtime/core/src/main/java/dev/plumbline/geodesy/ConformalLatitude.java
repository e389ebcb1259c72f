package dev.plumbline.geodesy;

import static dev.plumbline.geodesy.Wgs84.E2;

/**
 * The latitude χ on the sphere that the ellipsoid maps to conformally, where both projections
 * begin. With σ = e·atanh(e·sin φ), tan χ = (sin φ·cosh σ − sinh σ) / cos φ. Since σ is below
 * 0.007, short power series give its functions to full precision.
 */
final class ConformalLatitude {
  private ConformalLatitude() {}

  /** tan χ · cos φ, which stays finite at the poles. */
  static double rise(double sinLatitude) {
    double sigma = sigma(sinLatitude);
    return sinLatitude * cosh(sigma) - sinh(sigma);
  }

  /** The geodetic latitude at which tan χ = rise / run. */
  static double toGeodetic(double rise, double run) {
    double radius = Math.sqrt(rise * rise + run * run);
    double geodeticRise = rise;
    // Each round shrinks the error by e², which is 1/149.
    for (int i = 0; i < 7; i++) {
      double sigma = sigma(geodeticRise / Math.sqrt(geodeticRise * geodeticRise + run * run));
      geodeticRise = rise * cosh(sigma) + radius * sinh(sigma);
    }
    return Math.atan2(geodeticRise, run);
  }

  private static double sigma(double sin) {
    double x = E2 * sin * sin;
    double tail = 1.0 / 7 + x * (1.0 / 9 + x * (1.0 / 11));
    return E2 * sin * (1 + x * (1.0 / 3 + x * (1.0 / 5 + x * tail)));
  }

  private static double sinh(double sigma) {
    double x = sigma * sigma;
    return sigma * (1 + x * (1.0 / 6 + x * (1.0 / 120)));
  }

  private static double cosh(double sigma) {
    double x = sigma * sigma;
    return 1 + x * (0.5 + x * (1.0 / 24));
  }
}
