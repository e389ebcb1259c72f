package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Axes;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Folds fixed changes of axes into the components of a quaternion. */
final class QuaternionAxisChange {
  private static final double[] SIZES = {0, 0.5, Math.sqrt(0.5), 1};

  private QuaternionAxisChange() {}

  /** A change of axes as a new {@code Quaternion}. */
  static Expr constant(Axes axes) {
    return new Expr.New(
        KnownTypes.QUATERNION,
        Arrays.stream(quaternion(axes)).<Expr>mapToObj(Expr.Decimal::new).toList());
  }

  /** The components of {@code after q before}, or of the same with {@code q} inverted. */
  static List<Expr> fold(Axes after, List<Expr> q, boolean inverted, Axes before) {
    double[][] weights = new double[4][4];
    for (int j = 0; j < 4; j++) {
      double[] basis = new double[4];
      basis[j] = inverted && j > 0 ? -1 : 1;
      double[] image = product(product(quaternion(after), basis), quaternion(before));
      for (int i = 0; i < 4; i++) {
        weights[i][j] = snapped(image[i]);
      }
    }
    // q and -q are one rotation. This choice makes the change and its reverse restore the signs.
    double sign =
        Arrays.stream(weights[0]).filter(weight -> weight != 0).findFirst().orElseThrow() < 0
            ? -1
            : 1;
    return Arrays.stream(weights).map(row -> sum(row, sign, q)).toList();
  }

  /** The weights that are not zero are all of one size. */
  private static Expr sum(double[] weights, double sign, List<Expr> q) {
    Expr sum = null;
    double size = 1;
    for (int j = 0; j < 4; j++) {
      if (weights[j] != 0) {
        boolean minus = weights[j] * sign < 0;
        size = Math.abs(weights[j]);
        sum =
            sum != null
                ? new Expr.Infix(sum, minus ? '-' : '+', q.get(j))
                : minus ? new Expr.Negated(q.get(j)) : q.get(j);
      }
    }
    Objects.requireNonNull(sum);
    return size == 1 ? sum : new Expr.Infix(sum, '*', new Expr.Decimal(size));
  }

  /** The rotation that does what the axes do, from the largest row of {@code 4 q qᵀ}. */
  private static double[] quaternion(Axes axes) {
    double[][] r = new double[3][3];
    for (int i = 0; i < 3; i++) {
      r[i][axes.source(i)] = axes.sign(i);
    }
    double[][] outer = {
      {1 + r[0][0] + r[1][1] + r[2][2], r[2][1] - r[1][2], r[0][2] - r[2][0], r[1][0] - r[0][1]},
      {r[2][1] - r[1][2], 1 + r[0][0] - r[1][1] - r[2][2], r[0][1] + r[1][0], r[0][2] + r[2][0]},
      {r[0][2] - r[2][0], r[0][1] + r[1][0], 1 - r[0][0] + r[1][1] - r[2][2], r[1][2] + r[2][1]},
      {r[1][0] - r[0][1], r[0][2] + r[2][0], r[1][2] + r[2][1], 1 - r[0][0] - r[1][1] + r[2][2]}
    };
    int best = 0;
    for (int i = 1; i < 4; i++) {
      best = outer[i][i] > outer[best][best] ? i : best;
    }
    double norm = 2 * Math.sqrt(outer[best][best]);
    return Arrays.stream(outer[best]).map(entry -> snapped(entry / norm)).toArray();
  }

  private static double[] product(double[] a, double[] b) {
    return new double[] {
      a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
      a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
      a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
      a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0]
    };
  }

  private static double snapped(double value) {
    double size =
        Arrays.stream(SIZES)
            .filter(each -> Math.abs(each - Math.abs(value)) < 1e-9)
            .findFirst()
            .orElseThrow();
    return value < 0 ? 0 - size : size;
  }
}
