package dev.plumbline.geodesy;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geodesy.Places.assertMetres;
import static dev.plumbline.geodesy.Places.assertNear;

import dev.plumbline.geometry.Point3;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;
import org.locationtech.proj4j.proj.Projection;

class RoundTripTest {
  private static final int RUNS = 3000;

  private final Random random = new Random(2005);

  private Geodetic position() {
    return Geodetic.of(Places.random(random), random.nextDouble(-11e3, 1e6));
  }

  @Test
  void ecefAgreesWithProj4jAndComesBack() {
    GeocentricConverter oracle = new GeocentricConverter(Ellipsoid.WGS84);
    for (int i = 0; i < RUNS; i++) {
      Geodetic position = position();
      ProjCoordinate expected =
          new ProjCoordinate(position.longitude(), position.latitude(), position.height());
      oracle.convertGeodeticToGeocentric(expected);
      assertNear(position, position.toEcef(), expected.x, expected.y, expected.z);
      assertNear(position, Geodetic.fromEcef(position.toEcef()), position);
    }
  }

  @Test
  void pointsNearTheCentreComeBack() {
    for (int i = 0; i < RUNS; i++) {
      double size = Math.pow(10, random.nextDouble(-6, 6));
      double z = i % 3 == 0 ? 0 : random.nextGaussian() * Math.pow(10, random.nextDouble(-9, 6));
      Point3 point = new Point3(size * random.nextGaussian(), size * random.nextGaussian(), z);
      assertNear(point, Geodetic.fromEcef(point).toEcef(), point.x(), point.y(), point.z());
    }
  }

  @Test
  void tangentPlanesComeBackFromAnyDistance() {
    for (int i = 0; i < RUNS; i++) {
      TangentPlane plane = TangentPlane.at(position());
      Geodetic position = position();
      assertNear(plane, plane.fromNed(plane.toNed(position)), position);
      assertNear(plane, plane.fromEnu(plane.toEnu(position)), position);
    }
  }

  @Test
  void utmAgreesWithProj4j() {
    for (int zone = 1; zone <= 60; zone++) {
      String parameters = "+proj=utm +datum=WGS84 +zone=" + zone;
      Projection oracle = new CRSFactory().createFromParameters("utm", parameters).getProjection();
      for (int i = 0; i < 50; i++) {
        double latitude = random.nextDouble(-80, 84);
        double longitude = 6 * zone - random.nextDouble(180, 186);
        Utm utm = Utm.of(LatLon.ofDegrees(latitude, longitude), zone);
        ProjCoordinate expected =
            oracle.project(new ProjCoordinate(longitude, latitude), new ProjCoordinate());
        assertMetres(utm, utm.easting(), expected.x);
        assertMetres(utm, utm.northing(), expected.y + (latitude < 0 ? 1e7 : 0));
      }
    }
  }

  @Test
  void utmAndItsTextComeBack() {
    for (int i = 0; i < RUNS; i++) {
      LatLon place = Places.random(random);
      assertNear(place, Utm.of(place).toLatLon(), place, 1e-11);
      assertNear(place, Utm.parse(Utm.of(place).format(9)).toLatLon(), place, 1e-11);
    }
  }

  @Test
  void anMgrsCellHoldsItsPlaceAndItsTextComesBack() {
    for (int i = 0; i < RUNS; i++) {
      LatLon place = Places.random(random);
      Utm utm = Utm.of(place);
      Mgrs cell = Mgrs.of(place, i % 12);
      assertThat(Mgrs.parse(cell.toString())).isEqualTo(cell);
      assertThat(Mgrs.of(utm, i % 12)).isEqualTo(cell);
      Utm centre = Mgrs.parse(cell.format()).toUtm();
      assertThat(centre.easting()).isWithin(cell.cellSize() / 2 + 1e-8).of(utm.easting());
      assertThat(centre.northing()).isWithin(cell.cellSize() / 2 + 1e-8).of(utm.northing());
    }
  }

  @Test
  void everyWholeDegreeHasAReadableCell() {
    for (int latitude : new int[] {-90, -81, -80, -8, 0, 56, 64, 72, 83, 84, 90}) {
      for (int longitude = -180; longitude <= 180; longitude++) {
        Mgrs cell = Mgrs.of(LatLon.ofDegrees(latitude, longitude));
        assertThat(Mgrs.parse(cell.toString()).toUtm()).isEqualTo(cell.toUtm());
      }
    }
  }

  @Test
  void aGeodesicLeadsToItsEnd() {
    for (int i = 0; i < RUNS; i++) {
      Geodesic path = Geodesic.between(Places.random(random), Places.random(random));
      Geodesic again = Geodesic.from(path.start(), path.initialHeading(), path.distance());
      assertNear(path, again.end(), path.end(), 1e-10);
      assertThat(path.initialHeading()).isAtLeast(0.0);
    }
  }
}
