package dev.plumbline.geodesy;

import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Mean sea level: the one way between a height above it and a height above the ellipsoid. The two
 * differ by as much as 107 m. The optional module {@code plumbline-egm96} has a geoid for the whole
 * Earth.
 */
@FunctionalInterface
public interface Geoid {
  /**
   * How far sea level lies above the ellipsoid: N in h = H + N.
   *
   * @throws IllegalArgumentException if this geoid does not cover the place
   */
  @Si("m")
  double separation(LatLon place);

  /** The position that is {@code elevation} above sea level at a place. */
  default Geodetic toEllipsoid(LatLon place, @Si("m") @Kind(HEIGHT_MSL) double elevation) {
    Require.finite("elevation", elevation);
    double separation = separation(place);
    Require.finite("separation", separation);
    return Geodetic.of(place, elevation + separation);
  }

  /** A position's height above sea level. */
  default @Si("m") @Kind(HEIGHT_MSL) double toSeaLevel(Geodetic position) {
    double separation = separation(position.place());
    Require.finite("separation", separation);
    return position.height() - separation;
  }

  /** One separation everywhere, such as a receiver reports. It suits a small site. */
  static Geoid constant(@Si("m") double separation) {
    Require.finite("separation", separation);
    return place -> separation;
  }

  /**
   * Reads a regional or global grid of separations in NOAA's GTX format into memory. The geoid
   * interpolates bilinearly, and refuses a place that is outside the grid or needs a node without
   * data.
   *
   * @throws IOException if the file cannot be read, is not a GTX grid, or has over 250 million
   *     nodes
   */
  static Geoid readGtx(Path file) throws IOException {
    return GtxFile.read(file);
  }
}
