package dev.plumbline.conventions;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geometry.Checks.assertNear;
import static dev.plumbline.geometry.Checks.assertRefused;
import static dev.plumbline.geometry.Checks.randomTransform;
import static dev.plumbline.geometry.Checks.randomVector;

import dev.plumbline.geometry.Covariance3;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Twist;
import dev.plumbline.geometry.Vector3;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConventionsTest {
  private final Random random = new Random(256);

  @Test
  void eachConstantMovesTheAxesExactly() {
    assertTakes123To(AxisChange.ENU_FROM_NED, 2, 1, -3);
    assertTakes123To(AxisChange.NED_FROM_ENU, 2, 1, -3);
    assertTakes123To(AxisChange.NED_FROM_W, 1, 2, 3);
    assertTakes123To(AxisChange.FLU_FROM_L, 1, -2, -3);
    assertTakes123To(AxisChange.L_FROM_FLU, 1, -2, -3);
    assertTakes123To(AxisChange.L_FROM_JAUS, 1, 2, 3);
    assertTakes123To(AxisChange.OPTICAL_FROM_FLU, -2, -3, 1);
    assertTakes123To(AxisChange.FLU_FROM_OPTICAL, 3, -1, -2);
    assertTakes123To(AxisChange.OPTICAL_FROM_L, 2, 3, 1);
    assertTakes123To(AxisChange.UDB_EARTH_FROM_ENU, 1, 2, 3);
    assertTakes123To(AxisChange.UDB_AVIATION_EARTH_FROM_NED, -2, 1, 3);
    assertTakes123To(AxisChange.UDB_AVIATION_EARTH_FROM_UDB_EARTH, -1, 2, -3);
    assertTakes123To(AxisChange.UDB_AVIATION_PLANE_FROM_L, -2, 1, 3);
    assertThat(AxisChange.FLU_FROM_L.andThen(AxisChange.OPTICAL_FROM_FLU))
        .isEqualTo(AxisChange.OPTICAL_FROM_L);
    assertThat(AxisChange.ENU_FROM_NED.toString()).isEqualTo("AxisChange[y, x, -z]");
  }

  private static void assertTakes123To(AxisChange change, double x, double y, double z) {
    Vector3 in = new Vector3(1, 2, 3);
    Vector3 out = new Vector3(x, y, z);
    assertThat(change.apply(Point3.at(in))).isEqualTo(Point3.at(out));
    assertThat(change.inverse().apply(out)).isEqualTo(in);
    assertThat(change.apply(new Twist(in, in.negate()))).isEqualTo(new Twist(out, out.negate()));
    assertThat(change.apply(Covariance3.fromDeviations(1, 2, 3)))
        .isEqualTo(Covariance3.fromDeviations(Math.abs(x), Math.abs(y), Math.abs(z)));
    assertNear(change, change.toQuaternion().apply(in), out, 1e-14);
  }

  @Test
  void aChangedPoseTakesChangedPointsToTheSamePlace() {
    AxisChange world = AxisChange.UDB_AVIATION_EARTH_FROM_NED;
    AxisChange body = AxisChange.OPTICAL_FROM_L;
    for (int i = 0; i < 500; i++) {
      RigidTransform pose = randomTransform(random);
      Point3 point = Point3.at(randomVector(random));
      Point3 seen = world.apply(pose, body).apply(body.apply(point));
      assertThat(seen.distanceTo(world.apply(pose.apply(point)))).isLessThan(1e-13);
      assertNear(pose, Rep103.toDrdc(Rep103.fromDrdc(pose)), pose, 0);
    }
  }

  @Test
  void compassPoints() {
    // North, east, south and west: heading, REP 103's yaw, and the DevBoard's aviation angle.
    for (int[] degrees : new int[][] {{0, 90, 90}, {90, 0, 180}, {180, -90, 270}, {270, 180, 0}}) {
      double heading = Math.toRadians(degrees[0]);
      double yaw = Math.toRadians(degrees[1]);
      double aviation = Math.toRadians(degrees[2]);
      assertThat(Angles.yawFromHeading(heading)).isWithin(1e-15).of(yaw);
      assertThat(Angles.headingFromYaw(yaw)).isWithin(1e-15).of(heading);
      assertThat(Angles.aviationFromHeading(heading)).isWithin(1e-15).of(aviation);
      assertThat(Angles.headingFromAviation(aviation)).isWithin(1e-15).of(heading);
    }
    assertThat(Angles.headingOf(new Vector3(1, -1, 5))).isWithin(1e-15).of(Math.toRadians(315));
    assertThat(Angles.wrapPositive(-1e-20)).isEqualTo(0.0);
  }

  @Test
  void byteCircular() {
    // The course in the DevBoard's own example.
    assertThat(ByteCircular.fromRadians(Angles.yawFromHeading(Math.toRadians(326.79))).steps())
        .isEqualTo(88);
    assertThat(new ByteCircular(-64).toRadians()).isWithin(1e-15).of(Math.toRadians(270));
    assertThat(ByteCircular.fromRadians(Math.toRadians(359.9)).steps()).isEqualTo(0);
    for (int steps = -128; steps < 128; steps++) {
      double angle = new ByteCircular(steps).toRadians() + 2 * Math.PI * random.nextInt(-9, 9);
      assertThat(ByteCircular.fromRadians(angle).toByte()).isEqualTo((byte) steps);
    }
  }

  @Test
  void readingsOfTheLeftHandedPlane() {
    Rrfc4Pose pose = new Rrfc4Pose(1, 2, 0.5);
    assertNear("default", pose.toRep103(), level(1, -2, 0.5), 0);
    assertNear(
        "clockwise", pose.toRep103(Rrfc4Pose.Reading.Y_RIGHT_CLOCKWISE), level(1, -2, -0.5), 0);
    assertNear("right-handed", pose.toRep103(Rrfc4Pose.Reading.Y_LEFT), level(1, 2, 0.5), 0);
    for (Rrfc4Pose.Reading reading : Rrfc4Pose.Reading.values()) {
      Rrfc4Pose back = Rrfc4Pose.project(pose.toRep103(reading), reading);
      assertNear(
          reading, new double[] {back.x(), back.y(), back.a()}, new double[] {1, 2, 0.5}, 1e-15);
    }
    assertThat(Rrfc4Pose.project(level(1, 2, -Math.PI))).isEqualTo(new Rrfc4Pose(1, -2, Math.PI));
  }

  @Test
  void badInputIsNamed() {
    assertRefused("takes L to NED", () -> AxisChange.between("L", "NED"));
    assertRefused("heading must be finite", () -> Angles.yawFromHeading(Double.NaN));
    assertRefused("horizontal", () -> Angles.headingOf(new Vector3(0, 0, 1)));
    assertRefused("but is 256", () -> new ByteCircular(256));
    assertRefused("angle must be finite", () -> ByteCircular.fromRadians(Double.NaN));
    assertRefused("a must be finite", () -> new Rrfc4Pose(0, 0, Double.NaN));
  }

  private static RigidTransform level(double x, double y, double yaw) {
    return new RigidTransform(new EulerAngles(yaw, 0, 0).toQuaternion(), new Point3(x, y, 0));
  }
}
