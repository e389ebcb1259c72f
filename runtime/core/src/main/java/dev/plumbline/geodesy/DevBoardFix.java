package dev.plumbline.geodesy;

import static dev.plumbline.annotations.Frames.UDB_EARTH;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geometry.Point3;

/**
 * A GPS fix in the counts that the UAV DevBoard receives.
 *
 * @param latitude in 10⁻⁷ degrees, positive north
 * @param longitude in 10⁻⁷ degrees, positive east
 * @param altitude in centimetres above sea level
 */
public record DevBoardFix(
    @Unit("degE7") @Kind(LATITUDE) int latitude,
    @Unit("degE7") @Kind(LONGITUDE) int longitude,
    @Unit("cm") @Kind(HEIGHT_MSL) int altitude) {

  /** Refuses a latitude beyond a pole. */
  public DevBoardFix {
    if (latitude < -900_000_000 || latitude > 900_000_000) {
      throw new IllegalArgumentException(
          "latitude must be within ±900000000 counts, but is " + latitude);
    }
  }

  /** The position that the counts stand for. */
  public Geodetic toGeodetic(Geoid geoid) {
    return geoid.toEllipsoid(LatLon.ofDegrees(latitude / 1e7, longitude / 1e7), altitude / 100.0);
  }

  /**
   * This fix in the board's Earth frame: east, north and up in the tangent plane at the first fix.
   * Unlike the firmware's, the result is neither cut to whole metres nor limited to 16 bits.
   */
  @SuppressWarnings("plumbline:frame.mismatch") // Defines UDB_EARTH: it is ENU at the first fix.
  public @Frame(UDB_EARTH) Point3 toEarth(DevBoardFix firstFix, Geoid geoid) {
    return TangentPlane.at(firstFix.toGeodetic(geoid)).toEnu(toGeodetic(geoid));
  }
}
