package dev.plumbline.pose;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geodesy.TangentPlane;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.testing.Vectors;
import dev.plumbline.testing.Vectors.Row;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class PoseTest {
  private static final Geoid TILTED = place -> 30 * Math.sin(place.latitude());

  private final Random random = new Random(228);

  @Test
  @Tag("vectors")
  void oneVehicleSeenFromAnother() {
    for (Row row : Vectors.read("relative_pose.csv")) {
      WorldPose observer = pose(row, "a_");
      Point3 position = new Point3(row.number("x_m"), row.number("y_m"), row.number("z_m"));
      LocalPose expected = new LocalPose(position, attitude(row, ""));
      assertNear(row, pose(row, "b_").seenFrom(observer, TILTED), expected);
      assertNear(
          row, observer.locate(expected, TILTED).toEcef(TILTED), pose(row, "b_").toEcef(TILTED));
    }
  }

  @Test
  void everyFormComesBack() {
    for (int i = 0; i < 1000; i++) {
      WorldPose pose = randomPose();
      TangentPlane plane = TangentPlane.at(randomPose().position(TILTED));
      LocalPose local = pose.toNed(plane, TILTED);
      double[] jaus = local.toEuler().toJausVector();
      assertNear(pose, LocalEulerPose.fromJausVector(jaus).toQuaternion(), local);
      assertNear(pose, LocalPose.of(local.toTransform()), local);
      for (WorldPose back :
          List.of(
              WorldPose.fromNed(local, plane, TILTED),
              pose.toEuler().toQuaternion(),
              pose.toUtm().toEuler().toQuaternion().toWorld(),
              pose.toMgrs(11).toEuler().toQuaternion().toWorld(),
              pose.toUtm().toMgrs(11).toUtm().toWorld())) {
        assertNear(pose, back.toEcef(TILTED), pose.toEcef(TILTED), 1e-9);
      }
    }
  }

  @Test
  void theJausVectorIsYawFirst() {
    LocalEulerPose pose = LocalEulerPose.fromJausVector(new double[] {1, 2, 3, Math.PI / 2, 0, 0});
    Point3 ahead = pose.toQuaternion().toTransform().apply(new Point3(10, 0, 0));
    assertThat(new double[] {ahead.x(), ahead.y(), ahead.z()})
        .usingTolerance(1e-12)
        .containsExactly(new double[] {1, 12, 3})
        .inOrder();
  }

  @Test
  void northTurnsAlongAParallel() {
    Quaternion level = new Quaternion(1, 0, 0, 0);
    TangentPlane plane = TangentPlane.at(Geodetic.ofDegrees(50, 0, 0));
    WorldPose east = new WorldPose(LatLon.ofDegrees(50, 0.01), 0, level);
    double yaw = east.toNed(plane, TILTED).toEuler().attitude().yaw();
    assertThat(yaw).isWithin(1e-10).of(-Math.toRadians(0.01) * Math.sin(Math.toRadians(50)));
    assertThat(east.toUtm().attitude()).isEqualTo(level);
  }

  @Test
  void badPartsAreNamed() {
    WorldPose pose = randomPose();
    Executable noElevation = () -> new WorldPose(pose.place(), Double.NaN, pose.attitude());
    assertThat(assertThrows(IllegalArgumentException.class, noElevation))
        .hasMessageThat()
        .containsMatch("elevation.*NaN");
    Executable tooLong = () -> LocalEulerPose.fromJausVector(new double[7]);
    assertThat(assertThrows(IllegalArgumentException.class, tooLong))
        .hasMessageThat()
        .contains("has 7");
  }

  private WorldPose randomPose() {
    return new WorldEulerPose(
            LatLon.ofDegrees(random.nextDouble(-89, 89), random.nextDouble(-180, 180)),
            random.nextDouble(-400, 20e3),
            new EulerAngles(
                random.nextDouble(-3, 3), random.nextDouble(-1.5, 1.5), random.nextDouble(-3, 3)))
        .toQuaternion();
  }

  private static WorldPose pose(Row row, String n) {
    Geodetic position =
        Geodetic.ofDegrees(
            row.number(n + "lat_deg"), row.number(n + "lon_deg"), row.number(n + "h_m"));
    return WorldPose.of(position, attitude(row, n), TILTED);
  }

  private static Quaternion attitude(Row row, String n) {
    return new Quaternion(
        row.number(n + "qw"), row.number(n + "qx"), row.number(n + "qy"), row.number(n + "qz"));
  }

  private static void assertNear(Object what, LocalPose actual, LocalPose expected) {
    assertNear(what, actual, expected, 1e-12);
  }

  private static void assertNear(Object what, LocalPose actual, LocalPose expected, double angle) {
    assertWithMessage("position of %s", what)
        .that(actual.position().distanceTo(expected.position()))
        .isAtMost(1e-6);
    assertWithMessage("attitude of %s", what)
        .that(actual.attitude().angleTo(expected.attitude()))
        .isAtMost(angle);
  }
}
