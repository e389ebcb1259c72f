package dev.plumbline.geometry;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.testing.Vectors;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;

/** Comparisons, CSV columns and random values for tests of geometry. */
public final class Checks {
  private Checks() {}

  public static void assertNear(Object place, double[] actual, double[] expected, double within) {
    assertWithMessage("%s", place)
        .that(actual)
        .usingTolerance(within)
        .containsExactly(expected)
        .inOrder();
  }

  public static void assertNear(Object place, Vector3 actual, Vector3 expected, double within) {
    assertNear(
        place,
        new double[] {actual.x(), actual.y(), actual.z()},
        new double[] {expected.x(), expected.y(), expected.z()},
        within);
  }

  /** Compares up to sign. */
  public static void assertNear(Object place, Quaternion a, Quaternion b, double within) {
    double sign = Math.signum(a.s() * b.s() + a.x() * b.x() + a.y() * b.y() + a.z() * b.z());
    assertNear(
        place,
        new double[] {sign * a.s(), sign * a.x(), sign * a.y(), sign * a.z()},
        new double[] {b.s(), b.x(), b.y(), b.z()},
        within);
  }

  /** Compares modulo a turn. */
  public static void assertNear(Object place, EulerAngles a, EulerAngles b, double within) {
    double[] errors = {a.yaw() - b.yaw(), a.pitch() - b.pitch(), a.roll() - b.roll()};
    Arrays.setAll(errors, i -> Math.IEEEremainder(errors[i], 2 * Math.PI));
    assertNear(place, errors, new double[3], within);
  }

  /** Compares origins to the given distance, and rotations to 1e-12. */
  public static void assertNear(Object place, RigidTransform a, RigidTransform b, double metres) {
    assertNear(place, a.origin().toVector(), b.origin().toVector(), metres);
    assertNear(place, a.rotation(), b.rotation(), 1e-12);
  }

  public static void assertRefused(String message, Executable code) {
    assertThat(assertThrows(IllegalArgumentException.class, code))
        .hasMessageThat()
        .contains(message);
  }

  public static Quaternion quaternion(Vectors.Row row, String prefix) {
    return new Quaternion(
        row.number(prefix + "qw"),
        row.number(prefix + "qx"),
        row.number(prefix + "qy"),
        row.number(prefix + "qz"));
  }

  public static EulerAngles euler(Vectors.Row row, String prefix) {
    return new EulerAngles(
        row.number(prefix + "yaw_rad"),
        row.number(prefix + "pitch_rad"),
        row.number(prefix + "roll_rad"));
  }

  public static RigidTransform transform(Vectors.Row row, String prefix) {
    return new RigidTransform(
        quaternion(row, prefix),
        new Point3(
            row.number(prefix + "x_m"), row.number(prefix + "y_m"), row.number(prefix + "z_m")));
  }

  public static double[] matrix(Vectors.Row row, String prefix, int size) {
    double[] entries = new double[size * size];
    Arrays.setAll(entries, i -> row.number(prefix + (i / size) + (i % size)));
    return entries;
  }

  public static Vector3 randomVector(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  public static Quaternion randomRotation(Random random) {
    Vector3 v = randomVector(random);
    double s = random.nextGaussian();
    double norm = Math.hypot(s, v.norm());
    return new Quaternion(s / norm, v.x() / norm, v.y() / norm, v.z() / norm);
  }

  public static RigidTransform randomTransform(Random random) {
    return new RigidTransform(randomRotation(random), Point3.at(randomVector(random)));
  }
}
