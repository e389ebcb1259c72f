package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A rotation as a 3×3 direction cosine matrix, which multiplies column vectors. */
@Maps(from = "$A", to = "$B")
public final class RotationMatrix {
  private final double[] m;

  private RotationMatrix(double[] rowMajor) {
    m = Matrices.copy(rowMajor);
  }

  /**
   * Takes nine entries, row by row. A matrix that is nearly a rotation, with every entry of {@code
   * R Rᵀ} within 0.02 of the identity's, is made into one.
   *
   * @throws IllegalArgumentException if it scales, shears or reflects, or is not finite
   */
  public static RotationMatrix fromRowMajor(@Unit("1") double... entries) {
    Require.square("rotation", entries, 3);
    RotationMatrix matrix = new RotationMatrix(entries);
    double[] gram = Matrices.product(matrix.m, Matrices.transpose(matrix.m, 3), 3);
    double error = 0;
    for (int i = 0; i < 9; i++) {
      error = Math.max(error, Math.abs(gram[i] - (i % 4 == 0 ? 1 : 0)));
    }
    if (!(error <= 0.02)) {
      throw Require.refusal("a rotation", "orthonormal to within 0.02", matrix);
    }
    if (matrix.row(0).cross(matrix.row(1)).dot(matrix.row(2)) < 0) {
      throw Require.refusal("a rotation", "right-handed, not a reflection", matrix);
    }
    return error <= 1e-14 ? matrix : of(matrix.toQuaternion());
  }

  static RotationMatrix of(Quaternion q) {
    double[] columns = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    BulkLoops.transform(q, 0, 0, 0, columns, columns);
    return new RotationMatrix(Matrices.transpose(columns, 3));
  }

  private Vector3 row(int row) {
    return new Vector3(m[3 * row], m[3 * row + 1], m[3 * row + 2]);
  }

  /** One entry, counting from 0. */
  public @Unit("1") double get(int row, int column) {
    return Matrices.get(m, 3, row, column);
  }

  /** The nine entries, row by row, in a new array. */
  public @Unit("1") double[] toRowMajor() {
    return m.clone();
  }

  /** The nine entries column by column, as BLAS takes them with a leading dimension of 3. */
  public @Unit("1") double[] toColumnMajor() {
    return Matrices.transpose(m, 3);
  }

  /** The same vector, along the other frame's axes. */
  public @Unit("$U") @Frame("$B") Vector3 apply(@Unit("$U") @Frame("$A") Vector3 vector) {
    return new Vector3(
        m[0] * vector.x() + m[1] * vector.y() + m[2] * vector.z(),
        m[3] * vector.x() + m[4] * vector.y() + m[5] * vector.z(),
        m[6] * vector.x() + m[7] * vector.y() + m[8] * vector.z());
  }

  /** The rotation back, which is the transpose. */
  public @Maps(from = "$B", to = "$A") RotationMatrix inverse() {
    return new RotationMatrix(Matrices.transpose(m, 3));
  }

  /** The product with {@code first} on the right: {@code worldFromBody.compose(bodyFromLidar)}. */
  public @Maps(from = "$C", to = "$B") RotationMatrix compose(
      @Maps(from = "$C", to = "$A") RotationMatrix first) {
    return fromRowMajor(Matrices.product(m, first.m, 3));
  }

  /** This rotation and then another: {@code bodyFromLidar.andThen(worldFromBody)}. */
  public @Maps(from = "$A", to = "$C") RotationMatrix andThen(
      @Maps(from = "$B", to = "$C") RotationMatrix next) {
    return next.compose(this);
  }

  /** The same rotation, with a scalar part that is not negative. */
  public @Maps(from = "$A", to = "$B") Quaternion toQuaternion() {
    // Each row is the quaternion times four times one of its components. The largest is safest.
    double[][] rows = {
      {1 + m[0] + m[4] + m[8], m[7] - m[5], m[2] - m[6], m[3] - m[1]},
      {m[7] - m[5], 1 + m[0] - m[4] - m[8], m[1] + m[3], m[2] + m[6]},
      {m[2] - m[6], m[1] + m[3], 1 - m[0] + m[4] - m[8], m[5] + m[7]},
      {m[3] - m[1], m[2] + m[6], m[5] + m[7], 1 - m[0] - m[4] + m[8]}
    };
    int best = 0;
    for (int i = 1; i < 4; i++) {
      if (rows[i][i] > rows[best][best]) {
        best = i;
      }
    }
    double[] q = rows[best];
    double norm =
        Math.copySign(Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]), q[0]);
    return new Quaternion(q[0] / norm, q[1] / norm, q[2] / norm, q[3] / norm);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RotationMatrix matrix && Arrays.equals(m, matrix.m);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(m);
  }

  @Override
  public String toString() {
    return "RotationMatrix" + Arrays.toString(m);
  }
}
