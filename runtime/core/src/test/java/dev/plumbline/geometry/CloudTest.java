package dev.plumbline.geometry;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CloudTest {
  /** A third of a turn about (1, 1, 1), which takes (x, y, z) to (z, x, y). */
  private static final Quaternion CYCLE = new Quaternion(0.5, 0.5, 0.5, 0.5);

  private final Random random = new Random(20);

  @Test
  void matricesComeOutColumnByColumn() {
    assertThat(CYCLE.toMatrix().toColumnMajor())
        .isEqualTo(new double[] {0, 1, 0, 0, 0, 1, 1, 0, 0});
    assertThat(new RigidTransform(CYCLE, new Point3(7, 8, 9)).toHomogeneousColumnMajor())
        .isEqualTo(new double[] {0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 7, 8, 9, 1});
  }

  @Test
  void vectorsAreOnlyTurned() {
    double[][] out = new double[3][1];
    CYCLE.applyToVectors(
        new double[] {1}, new double[] {2}, new double[] {3}, out[0], out[1], out[2]);
    assertThat(out).isEqualTo(new double[][] {{3}, {1}, {2}});
    float[][] both = {{1, Float.NaN}, {2, 0}, {3, 0}};
    CYCLE.applyToVectors(both[0], both[1], both[2], both[0], both[1], both[2]);
    assertThat(both).isEqualTo(new float[][] {{3, Float.NaN}, {1, Float.NaN}, {2, Float.NaN}});
  }

  /** The single point's method takes another route, with no matrix, and is tested against SciPy. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 511, 512, 513, 1025, 3000})
  void everyPointAgreesWithTheSingleForm(int count) {
    var pose =
        new RigidTransform(
            Quaternion.fromAxisAngle(new Vector3(1, -2, 3), count), new Point3(10, -20, 30));
    double[][] in = new double[3][count];
    float[][] narrow = new float[3][count];
    for (int i = 0; i < 3 * count; i++) {
      narrow[i % 3][i / 3] = random.nextFloat(-100, 100);
      in[i % 3][i / 3] = narrow[i % 3][i / 3];
    }
    double[][] out = new double[3][count];
    float[][] narrowOut = new float[3][count];
    pose.applyToPoints(in[0], in[1], in[2], out[0], out[1], out[2]);
    pose.applyToPoints(narrow[0], narrow[1], narrow[2], narrowOut[0], narrowOut[1], narrowOut[2]);
    for (int i = 0; i < count; i++) {
      Point3 expected = pose.apply(new Point3(in[0][i], in[1][i], in[2][i]));
      assertThat(new Point3(out[0][i], out[1][i], out[2][i]).minus(expected).norm())
          .isLessThan(1e-12);
      assertThat(
              new Point3(narrowOut[0][i], narrowOut[1][i], narrowOut[2][i]).minus(expected).norm())
          .isLessThan(1e-4);
    }
    // Over the inputs, in another order, the bits are the same.
    pose.applyToPoints(in[0], in[1], in[2], in[1], in[2], in[0]);
    pose.applyToPoints(narrow[0], narrow[1], narrow[2], narrow[1], narrow[2], narrow[0]);
    assertThat(new double[][] {in[1], in[2], in[0]}).isEqualTo(out);
    assertThat(new float[][] {narrow[1], narrow[2], narrow[0]}).isEqualTo(narrowOut);
  }

  @Test
  void unequalLengthsAndSharedOutputsAreRefused() {
    for (int odd = 1; odd < 6; odd++) {
      double[][] a = new double[6][2];
      a[odd] = new double[3];
      assertThat(
              assertThrows(
                  IllegalArgumentException.class,
                  () -> CYCLE.applyToVectors(a[0], a[1], a[2], a[3], a[4], a[5])))
          .hasMessageThat()
          .isEqualTo("each array's length must be the first's, 2, but is 3");
    }
    float[][] a = new float[5][2];
    assertThrows(
        IllegalArgumentException.class,
        () -> CYCLE.applyToVectors(a[0], a[1], a[2], a[3], a[4], a[3]));
  }
}
