package dev.plumbline.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geometry.Checks.assertNear;
import static dev.plumbline.geometry.Checks.assertRefused;
import static dev.plumbline.geometry.Checks.randomTransform;
import static dev.plumbline.geometry.Checks.randomVector;

import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class RigidTransformTest {
  private final Random random = new Random(103);

  @Test
  void agreesWithJoml() {
    for (int i = 0; i < 500; i++) {
      RigidTransform t = randomTransform(random);
      Quaternion q = t.rotation();
      Matrix4d m =
          new Matrix4d()
              .translation(t.origin().x(), t.origin().y(), t.origin().z())
              .rotate(new Quaterniond(q.x(), q.y(), q.z(), q.s()));
      assertNear(t, t.toHomogeneous(), new Matrix4d(m).transpose().get(new double[16]), 1e-14);
      Vector3 v = randomVector(random);
      Vector3d p = m.transformPosition(new Vector3d(v.x(), v.y(), v.z()));
      Vector3d d = m.transformDirection(new Vector3d(v.x(), v.y(), v.z()));
      assertNear(t, t.apply(Point3.at(v)).toVector(), new Vector3(p.x, p.y, p.z), 1e-13);
      assertNear(t, t.apply(v), new Vector3(d.x, d.y, d.z), 1e-13);
      double[] packed = {0, 0, 0, v.x(), v.y(), v.z()};
      t.applyToPoints(packed, packed);
      assertNear(t, packed, new double[] {m.m30(), m.m31(), m.m32(), p.x, p.y, p.z}, 1e-13);
    }
  }

  @Test
  void roundTrips() {
    for (int i = 0; i < 1000; i++) {
      RigidTransform t = randomTransform(random);
      assertNear(t, t.compose(t.inverse()), RigidTransform.IDENTITY, 1e-13);
      assertNear(t, RigidTransform.fromHomogeneous(t.toHomogeneous()), t, 0);
    }
  }

  @Test
  void aSensorAheadOfTheAxleSwingsInATurn() {
    // The sensor is 2 m ahead and faces right. The vehicle drives at 3 m/s and yaws at 0.5 rad/s,
    // so the sensor moves 1 m/s along its own x, and 3 m/s along its -y.
    RigidTransform mount =
        new RigidTransform(new EulerAngles(Math.PI / 2, 0, 0).toQuaternion(), new Point3(2, 0, 0));
    Twist body = mount.transfer(new Twist(new Vector3(1, -3, 0), new Vector3(0, 0, 0.5)));
    assertNear("linear", body.linear(), new Vector3(3, 0, 0), 1e-14);
    assertNear("angular", body.angular(), new Vector3(0, 0, 0.5), 1e-14);
  }

  @Test
  void interpolatesPositionAndAttitude() {
    RigidTransform end =
        new RigidTransform(new EulerAngles(0, 0, 2).toQuaternion(), new Point3(4, 0, -8));
    RigidTransform quarter =
        new RigidTransform(new EulerAngles(0, 0, 0.5).toQuaternion(), new Point3(1, 0, -2));
    assertNear("quarter", RigidTransform.IDENTITY.interpolate(end, 0.25), quarter, 1e-15);
  }

  @Test
  void vectorsAndPointsHoldAtTheExtremes() {
    assertThat(new Vector3(3e200, 4e200, 0).norm()).isWithin(1e186).of(5e200);
    assertThat(new Vector3(0, 0, 1e-200).direction()).isEqualTo(new Vector3(0, 0, 1));
    assertThat(new Vector3(1e308, 1e308, 0).x()).isEqualTo(1e308);
    assertThat(Vector3.ZERO.negate()).isEqualTo(Vector3.ZERO);
    assertThat(new Point3(1, 2, 3).minus(new Vector3(1, 2, 3))).isEqualTo(Point3.ORIGIN);
    assertThat(new Point3(3, 4, 7).distanceTo(new Point3(1, 1, 1))).isEqualTo(7.0);
  }

  @Test
  void badInputIsNamed() {
    assertRefused("y must be finite, but is NaN", () -> new Vector3(0, Double.NaN, 0));
    assertRefused("z must be finite", () -> new Point3(0, 0, Double.POSITIVE_INFINITY));
    assertRefused("divisor", () -> Vector3.ZERO.dividedBy(0));
    double[] columnMajor = new Matrix4d().translation(1, 2, 3).get(new double[16]);
    assertRefused("[1.0, 2.0, 3.0, 1.0]", () -> RigidTransform.fromHomogeneous(columnMajor));
    assertRefused(
        "multiple of 3, but is 4",
        () -> RigidTransform.IDENTITY.applyToPoints(new double[4], new double[4]));
    assertRefused("but is 8", () -> Quaternion.IDENTITY.composeAll(new double[4], new double[8]));
  }
}
