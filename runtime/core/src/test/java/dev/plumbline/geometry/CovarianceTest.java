package dev.plumbline.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geometry.Checks.assertNear;
import static dev.plumbline.geometry.Checks.assertRefused;
import static dev.plumbline.geometry.Checks.randomRotation;
import static dev.plumbline.geometry.Checks.randomTransform;
import static dev.plumbline.geometry.Checks.randomVector;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The covariance of one error {@code e} is {@code e eᵀ}, so it must move as that error does. */
class CovarianceTest {
  private final Random random = new Random(4);

  @Test
  void followsATwistBetweenFrames() {
    for (int i = 0; i < 300; i++) {
      RigidTransform mount = randomTransform(random);
      Twist error = new Twist(randomVector(random), randomVector(random));
      Covariance6 before = Covariance6.fromRowMajor(outer(error.linear(), error.angular()));
      Twist turned = mount.rotation().apply(error);
      Twist moved = mount.transfer(error);
      Covariance6 rotated = before.rotatedBy(mount.rotation());
      assertNear(i, rotated.toRowMajor(), outer(turned.linear(), turned.angular()), 1e-12);
      assertNear(
          i,
          before.transferredBy(mount).toRowMajor(),
          outer(moved.linear(), moved.angular()),
          1e-12);
      assertNear(
          i,
          before.angular().rotatedBy(mount.rotation()).toRowMajor(),
          rotated.angular().toRowMajor(),
          1e-12);
      assertThat(rotated.linear().rms()).isWithin(1e-12).of(error.linear().norm());
    }
  }

  @Test
  void eulerErrorsMatchFiniteDifferences() {
    double step = 1e-6;
    for (int i = 0; i < 300; i++) {
      EulerAngles at =
          new EulerAngles(
              random.nextDouble(-3, 3), random.nextDouble(-1.4, 1.4), random.nextDouble(-3, 3));
      Vector3 shift = randomVector(random);
      Vector3 rpy = randomVector(random);
      Vector3 turn =
          nudged(at, rpy.times(step))
              .compose(nudged(at, rpy.times(-step)).inverse())
              .toRotationVector()
              .dividedBy(2 * step);
      EulerCovariance errors = EulerCovariance.fromRowMajor(outer(shift, rpy));
      Covariance6 world = errors.toWorld(at);
      assertNear(at, world.toRowMajor(), outer(shift, turn), 1e-7);
      assertNear(at, EulerCovariance.fromWorld(world, at).toRowMajor(), errors.toRowMajor(), 1e-11);
      assertThat(errors.position()).isEqualTo(world.linear());
      assertThat(errors.attitudeRms()).isWithin(1e-12).of(rpy.norm());
    }
  }

  @Test
  void aSingularMatrixSurvivesRoundingAndFloats() {
    Covariance3 line = Covariance3.fromDeviations(2, 0, 0);
    for (int i = 0; i < 500; i++) {
      Quaternion q = randomRotation(random);
      double[] back = line.rotatedBy(q).rotatedBy(q.inverse()).toRowMajor();
      assertNear(q, Covariance3.fromRowMajor(back).toRowMajor(), line.toRowMajor(), 1e-13);
      double[] floats = Arrays.stream(line.rotatedBy(q).toRowMajor()).map(v -> (float) v).toArray();
      assertThat(Covariance3.fromRowMajor(floats).rms()).isWithin(1e-6).of(2);
    }
  }

  @Test
  void rmsIncludesBias() {
    assertThat(Rms.of(5, 5, 5)).isWithin(1e-14).of(5);
    assertThat(Rms.of(1, -7)).isWithin(1e-14).of(5);
    Covariance3 none = Covariance3.fromRowMajor(new double[9]);
    Covariance6 both = Covariance6.of(none, Covariance3.fromDeviations(2, 3, 6));
    assertThat(both.angular().rms()).isEqualTo(7.0);
    assertThat(both.get(4, 4)).isEqualTo(9.0);
  }

  @Test
  void badInputIsNamed() {
    assertRefused(
        "[0][0] must be zero or more, but is -1.0",
        () -> Covariance3.fromRowMajor(-1, 0, 0, 0, 0, 0, 0, 0, 0));
    assertRefused(
        "[1][0] must be the same", () -> Covariance3.fromRowMajor(1, 0.5, 0, 0, 1, 0, 0, 0, 1));
    assertRefused(
        "semidefinite",
        () -> Covariance3.fromRowMajor(1, -0.6, -0.6, -0.6, 1, -0.6, -0.6, -0.6, 1));
    assertRefused(
        "[1][2] must be finite",
        () -> Covariance3.fromRowMajor(1, 0, 0, 0, 1, Double.NaN, 0, 0, 1));
    assertRefused("36 numbers, but is 9", () -> Covariance6.fromRowMajor(new double[9]));
    assertRefused("deviation of y", () -> Covariance3.fromDeviations(1, -1, 1));
    Covariance6 none = Covariance6.fromRowMajor(new double[36]);
    assertRefused(
        "gimbal lock", () -> EulerCovariance.fromWorld(none, new EulerAngles(0, Math.PI / 2, 0)));
    assertRefused("at least 1", Rms::of);
    assertRefused("errors[1]", () -> Rms.of(1, Double.NaN));
  }

  private static Quaternion nudged(EulerAngles at, Vector3 rpy) {
    return new EulerAngles(at.yaw() + rpy.z(), at.pitch() + rpy.y(), at.roll() + rpy.x())
        .toQuaternion();
  }

  private static double[] outer(Vector3 a, Vector3 b) {
    double[] e = {a.x(), a.y(), a.z(), b.x(), b.y(), b.z()};
    double[] m = new double[36];
    Arrays.setAll(m, i -> e[i / 6] * e[i % 6]);
    return m;
  }
}
