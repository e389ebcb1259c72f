package dev.plumbline.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geometry.Checks.assertNear;
import static dev.plumbline.geometry.Checks.assertRefused;
import static dev.plumbline.geometry.Checks.randomRotation;

import java.util.Arrays;
import java.util.Random;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;

class RotationTest {
  private final Random random = new Random(228);

  @Test
  void everyFormRoundTrips() {
    for (int i = 0; i < 2000; i++) {
      Quaternion q = randomRotation(random);
      assertNear(q, q.toEuler().toQuaternion(), q, 1e-14);
      assertNear(q, q.toMatrix().toQuaternion(), q, 1e-14);
      assertNear(q, Quaternion.fromRotationVector(q.toRotationVector()), q, 1e-14);
      assertThat(Quaternion.fromXyzw(q.x(), q.y(), q.z(), q.s())).isEqualTo(q);
      assertThat(RotationMatrix.fromRowMajor(q.toMatrix().toRowMajor())).isEqualTo(q.toMatrix());
    }
  }

  @Test
  void anglesKeepTheRotationAllTheWayIntoGimbalLock() {
    for (int digits = 1; digits <= 17; digits++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double pitch = sign * (Math.PI / 2 - Math.pow(10, -digits));
        Quaternion q = EulerAngles.fromRollPitchYaw(0.5, pitch, -2).toQuaternion();
        assertNear(pitch, q.toEuler().toQuaternion(), q, 1e-12);
        assertThat(q.toEuler().pitch()).isWithin(2e-12).of(pitch);
      }
    }
  }

  @Test
  void productsAndAnglesAgreeWithJoml() {
    for (int i = 0; i < 500; i++) {
      Quaternion a = randomRotation(random);
      Quaternion b = randomRotation(random);
      Quaterniond p = joml(b).conjugate().mul(joml(a));
      Quaternion expected = Quaternion.fromXyzw(p.x, p.y, p.z, p.w);
      assertNear(i, a.andThen(b.inverse()), expected, 1e-14);
      assertNear(i, a.toMatrix().andThen(b.toMatrix().inverse()).toQuaternion(), expected, 1e-14);
      assertThat(a.angleTo(b)).isWithin(1e-9).of(2 * Math.acos(Math.abs(p.w)));
      double[] packed = {1, 0, 0, 0, a.s(), a.x(), a.y(), a.z()};
      b.inverse().composeAll(packed, packed);
      assertNear(
          i, packed, new double[] {b.s(), -b.x(), -b.y(), -b.z(), p.w, p.x, p.y, p.z}, 1e-14);
    }
  }

  @Test
  void feedbackDoesNotLeaveTheUnitSphere() {
    Quaternion q = randomRotation(random);
    for (int i = 0; i < 1000; i++) {
      Quaternion target = randomRotation(random);
      q = q.compose(q.inverse().compose(target));
      assertNear(i, q, target, 1e-14);
    }
  }

  @Test
  void squadPassesThroughItsKeysSmoothly() {
    double step = 1e-6;
    for (int i = 0; i < 300; i++) {
      Quaternion[] k = new Quaternion[5];
      Arrays.setAll(k, unused -> randomRotation(random));
      assertNear(i, Quaternion.squad(k[0], k[1], k[2], k[3], 0), k[1], 1e-14);
      assertNear(i, Quaternion.squad(k[0], k[1], k[2], k[3], 1), k[2], 1e-14);
      Quaternion arriving = Quaternion.squad(k[0], k[1], k[2], k[3], 1 - step);
      Quaternion leaving = Quaternion.squad(k[1], k[2], k[3], k[4], step);
      assertNear(
          i,
          arriving.inverse().compose(k[2]).toRotationVector().dividedBy(step),
          k[2].inverse().compose(leaving).toRotationVector().dividedBy(step),
          1e-3);
    }
  }

  @Test
  void aSteadyTurnStaysSteady() {
    assertNear("squad", Quaternion.squad(yaw(0), yaw(1), yaw(2), yaw(3), 0.3), yaw(1.3), 1e-14);
    assertNear("beyond the end", yaw(1).slerp(yaw(2), 1.5), yaw(2.5), 1e-14);
  }

  @Test
  void nearlyUnitInputIsNormalised() {
    assertNear("quaternion", new Quaternion(0.707, 0, 0, 0.707), yaw(Math.PI / 2), 1e-15);
    RotationMatrix typed = RotationMatrix.fromRowMajor(0.866, -0.5, 0, 0.5, 0.866, 0, 0, 0, 1);
    assertNear("matrix", typed.toQuaternion(), yaw(Math.PI / 6), 1e-4);
    assertThat(Math.hypot(typed.get(0, 0), typed.get(1, 0))).isWithin(1e-15).of(1);
  }

  @Test
  void oppositeQuaternionsAreEqual() {
    Quaternion q = new Quaternion(0.6, 0, -0.8, 0);
    Quaternion opposite = new Quaternion(-0.6, 0, 0.8, -0.0);
    assertThat(opposite).isEqualTo(q);
    assertThat(opposite.hashCode()).isEqualTo(q.hashCode());
    assertThat(q.inverse()).isNotEqualTo(q);
  }

  @Test
  void badInputIsNamed() {
    assertRefused("but is 0.0", () -> new Quaternion(0, 0, 0, 0));
    assertRefused("s=2.0", () -> new Quaternion(2, 0, 0, 0));
    assertRefused("y=NaN", () -> new Quaternion(1, 0, Double.NaN, 0));
    assertRefused("pitch must be finite", () -> new EulerAngles(0, Double.NaN, 0));
    assertRefused("longer than zero", () -> Quaternion.fromAxisAngle(Vector3.ZERO, 1));
    assertRefused("t must be finite", () -> yaw(0).slerp(yaw(1), Double.NaN));
    assertRefused("but is 1.5", () -> Quaternion.squad(yaw(0), yaw(1), yaw(2), yaw(3), 1.5));
    assertRefused("reflection", () -> RotationMatrix.fromRowMajor(0, 1, 0, 1, 0, 0, 0, 0, 1));
    assertRefused("orthonormal", () -> RotationMatrix.fromRowMajor(1, -1, 0, 0, 1, 0, 0, 0, 1));
    assertRefused("9 numbers, but is 2", () -> RotationMatrix.fromRowMajor(1, 0));
    assertRefused("column must be from 0 to 2", () -> yaw(0).toMatrix().get(0, 3));
  }

  private static Quaternion yaw(double angle) {
    return new Quaternion(Math.cos(angle / 2), 0, 0, Math.sin(angle / 2));
  }

  private static Quaterniond joml(Quaternion q) {
    return new Quaterniond(q.x(), q.y(), q.z(), q.s());
  }
}
