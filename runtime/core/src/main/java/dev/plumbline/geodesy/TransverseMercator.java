package dev.plumbline.geodesy;

import static dev.plumbline.geodesy.Wgs84.E2;
import static dev.plumbline.geodesy.Wgs84.FLATTENING;
import static dev.plumbline.geodesy.Wgs84.SEMI_MAJOR_AXIS;

/**
 * UTM's projection, by Krüger's series to the fifth power of the third flattening n. A place goes
 * to the conformal sphere, then to that sphere's transverse Mercator coordinates ζ = ξ + iη
 * (northward and eastward), and the series ζ + Σ αⱼ·sin 2jζ corrects those for the ellipsoid.
 */
final class TransverseMercator {
  private static final double CENTRAL_SCALE = 0.9996;
  private static final double FALSE_EASTING = 500_000;
  private static final double SOUTHERN_FALSE_NORTHING = 10_000_000;

  /** A bound on sinh η: past the widest easting, yet well within the series' reach. */
  private static final double REACH = 0.2;

  private static final double N = FLATTENING / (2 - FLATTENING);

  /** Grid metres for one unit of ζ. */
  private static final double RADIUS =
      CENTRAL_SCALE * SEMI_MAJOR_AXIS / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);

  private static final double[] FORWARD = {
    powers(1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180, -127.0 / 288),
    powers(0, 13.0 / 48, -3.0 / 5, 557.0 / 1440, 281.0 / 630),
    powers(0, 0, 61.0 / 240, -103.0 / 140, 15061.0 / 26880),
    powers(0, 0, 0, 49561.0 / 161280, -179.0 / 168),
    powers(0, 0, 0, 0, 34729.0 / 80640),
  };

  private static final double[] INVERSE = {
    -powers(1.0 / 2, -2.0 / 3, 37.0 / 96, -1.0 / 360, -81.0 / 512),
    -powers(0, 1.0 / 48, 1.0 / 15, -437.0 / 1440, 46.0 / 105),
    -powers(0, 0, 17.0 / 480, -37.0 / 840, -209.0 / 4480),
    -powers(0, 0, 0, 4397.0 / 161280, -11.0 / 504),
    -powers(0, 0, 0, 0, 4583.0 / 161280),
  };

  private record Complex(double re, double im) {}

  private TransverseMercator() {}

  private static double powers(double n1, double n2, double n3, double n4, double n5) {
    return N * (n1 + N * (n2 + N * (n3 + N * (n4 + N * n5))));
  }

  /** Projects with four sines and cosines and one logarithm: the rest is algebra. */
  static Utm forward(LatLon place, int zone, Hemisphere hemisphere) {
    double latitude = place.latitude();
    SinCos north = SinCos.of(latitude);
    SinCos offset = SinCos.of(place.longitude() - Zones.centralMeridian(zone));
    double sin = north.sin();
    double cos = north.cos();
    double rise = ConformalLatitude.rise(sin);
    double run = cos * offset.cos();
    double perLength = 1 / Math.sqrt(rise * rise + run * run);
    double sinXi = rise * perLength;
    double cosXi = run * perLength;
    double sinhEta = cos * offset.sin() * perLength;
    if (!(run > 0 && Math.abs(sinhEta) < REACH)) {
      throw Zones.tooFar(place, zone);
    }
    double coshEta = Math.sqrt(1 + sinhEta * sinhEta);
    double xi = latitude + angle(rise * cos - run * sin, run * cos + rise * sin);
    double eta = Math.log(sinhEta + coshEta);
    Complex correction = series(FORWARD, sinXi, cosXi, sinhEta, coshEta);
    return Utm.projected(
        place,
        zone,
        hemisphere,
        FALSE_EASTING + RADIUS * (eta + correction.im),
        falseNorthing(hemisphere) + RADIUS * (xi + correction.re));
  }

  static LatLon inverse(int zone, Hemisphere hemisphere, double easting, double northing) {
    double xi = (northing - falseNorthing(hemisphere)) / RADIUS;
    double eta = (easting - FALSE_EASTING) / RADIUS;
    Complex correction =
        series(INVERSE, Math.sin(xi), Math.cos(xi), Math.sinh(eta), Math.cosh(eta));
    double sinXi = Math.sin(xi + correction.re);
    double cosXi = Math.cos(xi + correction.re);
    double sinhEta = Math.sinh(eta + correction.im);
    return new LatLon(
        ConformalLatitude.toGeodetic(sinXi, Math.sqrt(sinhEta * sinhEta + cosXi * cosXi)),
        Zones.centralMeridian(zone) + Math.atan2(sinhEta, cosXi));
  }

  /** The sphere's distortion, turned and stretched by the derivative of the series. */
  static Distortion distortion(LatLon place, int zone) {
    double offset = place.longitude() - Zones.centralMeridian(zone);
    double sin = Math.sin(place.latitude());
    double cos = Math.cos(place.latitude());
    double rise = ConformalLatitude.rise(sin);
    double run = cos * Math.cos(offset);
    double length = Math.hypot(rise, run);
    double radius = Math.hypot(rise, cos);
    double xi = Math.atan2(rise, run);
    double eta = Math.log((cos * Math.sin(offset) + radius) / length);
    double p = 1;
    double q = 0;
    for (int j = 1; j <= FORWARD.length; j++) {
      p += 2 * j * FORWARD[j - 1] * Math.cos(2 * j * xi) * Math.cosh(2 * j * eta);
      q += 2 * j * FORWARD[j - 1] * Math.sin(2 * j * xi) * Math.sinh(2 * j * eta);
    }
    return new Distortion(
        Math.atan2(rise * Math.sin(offset), radius * Math.cos(offset)) + Math.atan2(q, p),
        RADIUS / SEMI_MAJOR_AXIS * Math.sqrt(1 - E2 * sin * sin) / length * Math.hypot(p, q));
  }

  private static double falseNorthing(Hemisphere hemisphere) {
    return hemisphere == Hemisphere.NORTH ? 0 : SOUTHERN_FALSE_NORTHING;
  }

  /** atan2 for a positive x, quick for the small angle between ξ and the latitude. */
  private static double angle(double y, double x) {
    double t = y / x;
    double t2 = t * t;
    return t2 < 1e-4 ? t * (1 - t2 * (1.0 / 3 - t2 * (1.0 / 5 - t2 * (1.0 / 7)))) : Math.atan(t);
  }

  /** Σ cⱼ·sin 2jζ by Clenshaw's recurrence, in complex numbers. */
  private static Complex series(
      double[] coefficients, double sinXi, double cosXi, double sinhEta, double coshEta) {
    double sin2 = 2 * sinXi * cosXi;
    double cos2 = cosXi * cosXi - sinXi * sinXi;
    double sinh2 = 2 * sinhEta * coshEta;
    double cosh2 = 1 + 2 * sinhEta * sinhEta;
    double stepRe = 2 * cos2 * cosh2;
    double stepIm = -2 * sin2 * sinh2;
    double re = 0;
    double im = 0;
    double lastRe = 0;
    double lastIm = 0;
    for (int j = coefficients.length - 1; j >= 0; j--) {
      double nextRe = stepRe * re - stepIm * im + (coefficients[j] - lastRe);
      double nextIm = stepRe * im + stepIm * re - lastIm;
      lastRe = re;
      lastIm = im;
      re = nextRe;
      im = nextIm;
    }
    double sinRe = sin2 * cosh2;
    double sinIm = cos2 * sinh2;
    return new Complex(sinRe * re - sinIm * im, sinRe * im + sinIm * re);
  }
}
