package dev.plumbline.geodesy;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geometry.Point3;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;

/** Makes and compares places for tests. */
final class Places {
  private Places() {}

  static LatLon random(Random random) {
    return LatLon.ofDegrees(random.nextDouble(-90, 90), random.nextDouble(-180, 180));
  }

  static void assertNear(Object what, LatLon actual, LatLon expected, double degrees) {
    double north = actual.latitudeDegrees() - expected.latitudeDegrees();
    double east = Math.IEEEremainder(actual.longitudeDegrees() - expected.longitudeDegrees(), 360);
    assertWithMessage("latitude of %s", what).that(north).isWithin(degrees).of(0);
    assertWithMessage("longitude of %s", what)
        .that(east * Math.cos(expected.latitude()))
        .isWithin(degrees)
        .of(0);
  }

  static void assertNear(Object what, Geodetic actual, Geodetic expected) {
    assertNear(what, actual.place(), expected.place(), 1e-11);
    assertMetres(what, actual.height(), expected.height());
  }

  static void assertNear(Object what, Point3 actual, double x, double y, double z) {
    assertMetres(what, actual.x(), x);
    assertMetres(what, actual.y(), y);
    assertMetres(what, actual.z(), z);
  }

  static void assertMetres(Object what, double actual, double expected) {
    assertWithMessage("%s", what).that(actual).isWithin(1e-6).of(expected);
  }

  static void assertRefused(Executable call, String... fragments) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    for (String fragment : fragments) {
      assertThat(message).contains(fragment);
    }
  }
}
