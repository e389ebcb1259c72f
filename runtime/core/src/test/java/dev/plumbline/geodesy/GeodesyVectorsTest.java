package dev.plumbline.geodesy;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.plumbline.geodesy.Places.assertMetres;
import static dev.plumbline.geodesy.Places.assertNear;

import dev.plumbline.geometry.Point3;
import dev.plumbline.testing.Vectors;
import dev.plumbline.testing.Vectors.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("vectors")
class GeodesyVectorsTest {
  @ParameterizedTest
  @ValueSource(strings = {"geodetic_to_ecef.csv", "ecef_to_geodetic.csv"})
  void ecef(String file) {
    for (Row row : Vectors.read(file)) {
      Point3 point = new Point3(row.number("x_m"), row.number("y_m"), row.number("z_m"));
      Geodetic position = position(row, "");
      assertNear(row, position.toEcef(), point.x(), point.y(), point.z());
      assertNear(row, Geodetic.fromEcef(point), position);
    }
  }

  @Test
  void tangentPlanes() {
    for (Row row : Vectors.read("local_tangent.csv")) {
      TangentPlane plane = TangentPlane.at(position(row, "0"));
      Geodetic position = position(row, "");
      double east = row.number("east_m");
      double north = row.number("north_m");
      assertNear(row, plane.toEnu(position), east, north, row.number("up_m"));
      assertNear(row, plane.toNed(position), north, east, row.number("down_m"));
      assertNear(row, plane.fromEnu(new Point3(east, north, row.number("up_m"))), position);
      assertNear(row, plane.fromNed(new Point3(north, east, row.number("down_m"))), position);
    }
  }

  @Test
  void utmAndUps() {
    for (Row row : Vectors.read("utm_ups.csv")) {
      LatLon place = place(row, "");
      int zone = (int) row.number("zone");
      Hemisphere side = row.text("hemisphere").equals("N") ? Hemisphere.NORTH : Hemisphere.SOUTH;
      Utm expected = new Utm(zone, side, row.number("easting_m"), row.number("northing_m"));
      Utm utm = row.number("zone_forced") == 1 ? Utm.of(place, zone) : Utm.of(place);
      assertWithMessage("%s", row).that(utm.zone()).isEqualTo(zone);
      assertWithMessage("%s", row).that(utm.hemisphere()).isEqualTo(side);
      assertMetres(row, utm.easting(), expected.easting());
      assertMetres(row, utm.northing(), expected.northing());
      assertWithMessage("%s", row).that(utm.scale()).isWithin(1e-10).of(row.number("scale"));
      assertAngle(row, Utm.convergenceAt(place, zone), "convergence_deg", 1e-9);
      // Close to a pole, grid coordinates no longer fix the longitude that finely.
      if (Math.abs(row.number("lat_deg")) < 89.99) {
        assertAngle(row, expected.convergence(), "convergence_deg", 1e-9);
      }
      assertNear(row, expected.toLatLon(), place, 1e-11);
    }
  }

  @Test
  void mgrs() {
    for (Row row : Vectors.read("mgrs.csv")) {
      Mgrs expected = Mgrs.parse(row.text("mgrs"));
      LatLon centre = LatLon.ofDegrees(row.number("centre_lat_deg"), row.number("centre_lon_deg"));
      assertNear(row, expected.toLatLon(), centre, 1e-10);
      Mgrs cell = Mgrs.of(place(row, ""), (int) row.number("digits"));
      if (row.number("on_cell_edge") == 0) {
        assertWithMessage("%s", row).that(cell.toString()).isEqualTo(row.text("mgrs"));
      } else {
        // Either cell will do, so long as the place is within 0.1 mm of it.
        Utm utm = Utm.of(place(row, ""));
        double reach = expected.cellSize() / 2 + 1e-4;
        Utm middle = cell.toUtm();
        assertWithMessage("%s", row).that(middle.zone()).isEqualTo(expected.toUtm().zone());
        assertWithMessage("%s", row).that(middle.easting()).isWithin(reach).of(utm.easting());
        assertWithMessage("%s", row).that(middle.northing()).isWithin(reach).of(utm.northing());
      }
    }
  }

  @Test
  void inverseGeodesics() {
    for (Row row : Vectors.read("geodesic_inverse.csv")) {
      Geodesic path = Geodesic.between(place(row, "1"), place(row, "2"));
      assertMetres(row, path.distance(), row.number("s12_m"));
      if (!row.text("case").startsWith("ambiguous_")) {
        double tolerance = 1e-8 + 1e-6 / row.number("s12_m");
        assertAngle(row, path.initialHeading(), "azi1_deg", tolerance);
        assertAngle(row, path.finalHeading(), "azi2_deg", tolerance);
      }
    }
  }

  @Test
  void directGeodesics() {
    for (Row row : Vectors.read("geodesic_direct.csv")) {
      double heading = Math.toRadians(row.number("azi1_deg"));
      Geodesic path = Geodesic.from(place(row, "1"), heading, row.number("s12_m"));
      assertNear(row, path.end(), place(row, "2"), 1e-10);
      assertAngle(row, path.finalHeading(), "azi2_deg", 1e-8);
    }
  }

  private static LatLon place(Row row, String n) {
    return LatLon.ofDegrees(row.number("lat" + n + "_deg"), row.number("lon" + n + "_deg"));
  }

  private static Geodetic position(Row row, String n) {
    return Geodetic.of(place(row, n), row.number("h" + n + "_m"));
  }

  private static void assertAngle(Row row, double radians, String column, double degrees) {
    double error = Math.IEEEremainder(Math.toDegrees(radians) - row.number(column), 360);
    assertWithMessage("%s of %s", column, row).that(error).isWithin(degrees).of(0);
  }
}
