package dev.plumbline.geodesy;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geodesy.Places.assertRefused;

import dev.plumbline.geometry.Point3;
import org.junit.jupiter.api.Test;

class PositionsTest {
  private static final LatLon SUFFIELD = LatLon.ofDegrees(50.25, -110.75);

  @Test
  void badAnglesAreNamed() {
    assertRefused(() -> new LatLon(50.25, 0), "latitude", "50.25", "ofDegrees");
    assertRefused(() -> new LatLon(0, -110.75), "longitude", "-110.75", "ofDegrees");
    assertRefused(() -> LatLon.ofDegrees(-110.75, 50.25), "latitude", "-110.75");
    assertRefused(() -> LatLon.ofDegrees(0, Double.NaN), "longitude", "NaN");
    assertRefused(() -> new DevBoardFix(900_000_001, 0, 0), "latitude", "900000001");
    assertRefused(() -> Geodesic.from(SUFFIELD, Double.NaN, 1), "heading", "NaN");
  }

  @Test
  void badHeightsAreNamed() {
    assertRefused(() -> new Geodetic(0, 0, Double.POSITIVE_INFINITY), "height", "Infinity");
    assertRefused(() -> Geoid.constant(Double.NaN), "separation", "NaN");
    assertRefused(() -> Geoid.constant(1).toEllipsoid(SUFFIELD, Double.NaN), "elevation", "NaN");
    Geoid broken = place -> Double.NaN;
    assertRefused(() -> broken.toEllipsoid(SUFFIELD, 1), "separation", "NaN");
  }

  @Test
  void badGridsAreNamed() {
    assertRefused(() -> Utm.of(SUFFIELD, 61), "zone", "61");
    assertRefused(() -> Utm.of(SUFFIELD, 42), "50.25", "zone 42");
    assertRefused(() -> Utm.of(SUFFIELD, Utm.UPS), "50.25", "UPS");
    assertRefused(() -> new Utm(12, Hemisphere.NORTH, 5566000, 517000), "easting 5566000");
    assertRefused(() -> new Utm(12, Hemisphere.NORTH, 517000, Double.NaN), "northing NaN");
    assertRefused(() -> Mgrs.of(SUFFIELD, 12), "digits", "12");
  }

  @Test
  void longitudesWrap() {
    assertThat(LatLon.ofDegrees(50.25, 249.25)).isEqualTo(SUFFIELD);
    assertThat(new LatLon(-0.0, 2 * Math.PI)).isEqualTo(new LatLon(0, 0));
  }

  @Test
  void gridDigitsCarryOverToMgrs() {
    for (int metres = 30_000; metres < 30_100; metres++) {
      Utm utm = new Utm(17, Hemisphere.NORTH, 600_000 + metres, 4_800_000 + metres);
      assertThat(Mgrs.of(utm, 5).toString()).isEqualTo("17TPJ" + metres + metres);
    }
    assertThat(Mgrs.of(Utm.of(SUFFIELD, 11), 5)).isEqualTo(Mgrs.of(SUFFIELD));
  }

  @Test
  void devBoardCountsAreScaledAndAboveSeaLevel() {
    assertThat(new DevBoardFix(524_744_707, -10_948_199, 7800).toGeodetic(Geoid.constant(48)))
        .isEqualTo(Geodetic.ofDegrees(52.4744707, -1.0948199, 126));
  }

  @Test
  void devBoardOffsetsCrossTheAntimeridian() {
    DevBoardFix first = new DevBoardFix(0, 1_799_995_000, 0);
    Point3 offset = new DevBoardFix(0, -1_799_995_000, 0).toEarth(first, Geoid.constant(0));
    double angle = Math.toRadians(0.001);
    Places.assertNear(
        "offset", offset, 6_378_137 * Math.sin(angle), 0, 6_378_137 * (Math.cos(angle) - 1));
  }
}
