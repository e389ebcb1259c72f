package dev.plumbline.geometry;

import static dev.plumbline.geometry.Checks.assertNear;
import static dev.plumbline.geometry.Checks.euler;
import static dev.plumbline.geometry.Checks.quaternion;
import static dev.plumbline.geometry.Checks.transform;

import dev.plumbline.testing.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("vectors")
class RotationVectorsTest {
  @Test
  void quaternionsAnglesAndMatrices() {
    for (Vectors.Row row : Vectors.read("quat_euler_matrix.csv")) {
      Quaternion q = quaternion(row, "");
      EulerAngles angles = euler(row, "");
      double[] entries = Checks.matrix(row, "m", 3);
      Quaternion fromMatrix = RotationMatrix.fromRowMajor(entries).toQuaternion();
      assertNear(row, q.toMatrix().toRowMajor(), entries, 1e-12);
      assertNear(row, fromMatrix, q, 1e-12);
      assertNear(row, q.toEuler(), angles, 1e-9);
      assertNear(row, fromMatrix.toEuler(), angles, 1e-9);
      assertNear(row, angles.toQuaternion(), q, 1e-9);
    }
  }

  @Test
  void anglesOfAnyRange() {
    for (Vectors.Row row : Vectors.read("euler_to_quat.csv")) {
      assertNear(row, Quaternion.fromEuler(euler(row, "")), quaternion(row, ""), 1e-12);
    }
  }

  @Test
  void rotatedVectors() {
    for (Vectors.Row row : Vectors.read("rotate_vector.csv")) {
      Quaternion q = quaternion(row, "");
      Vector3 in = new Vector3(row.number("vx"), row.number("vy"), row.number("vz"));
      Vector3 out = new Vector3(row.number("out_x"), row.number("out_y"), row.number("out_z"));
      double within = 1e-12 * in.norm();
      assertNear(row, q.apply(in), out, within);
      assertNear(row, q.toMatrix().apply(in), out, within);
      double[] packed = {in.x(), in.y(), in.z()};
      q.applyToVectors(packed, packed);
      assertNear(row, packed, new double[] {out.x(), out.y(), out.z()}, within);
    }
  }

  @Test
  void composedPoses() {
    for (Vectors.Row row : Vectors.read("compose.csv")) {
      RigidTransform a = transform(row, "a_");
      RigidTransform b = transform(row, "b_");
      assertNear(row, a.compose(b), transform(row, "ab_"), 1e-10);
      assertNear(row, b.andThen(a), transform(row, "ab_"), 1e-10);
    }
  }

  @Test
  void slerp() {
    for (Vectors.Row row : Vectors.read("slerp.csv")) {
      Quaternion between = quaternion(row, "a_").slerp(quaternion(row, "b_"), row.number("t"));
      assertNear(row, between, quaternion(row, ""), 1e-9);
    }
  }
}
