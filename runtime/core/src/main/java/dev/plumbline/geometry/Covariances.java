package dev.plumbline.geometry;

import dev.plumbline.internal.Require;
import java.util.Arrays;

/** What covariances of every size share. */
final class Covariances {
  /** Relative slack, enough for a matrix that has travelled as 32-bit floats. */
  private static final double TOLERANCE = 1e-6;

  private Covariances() {}

  /** A symmetric copy of a caller's matrix, which must be a covariance. */
  static double[] checked(double[] entries, int size) {
    Require.square("covariance", entries, size);
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double variance = entries[i * size + i];
      if (variance < 0) {
        throw Require.refusal(name(i, i), "zero or more", variance);
      }
      largest = Math.max(largest, variance);
    }
    // A variance that should be zero can hold the rounding error of a much larger one.
    double floor = 1e-14 * largest + Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double scale = Math.sqrt(entries[i * size + i]) * Math.sqrt(entries[j * size + j]);
        double mirror = entries[j * size + i];
        if (Math.abs(entries[i * size + j] - mirror) > TOLERANCE * scale + floor) {
          throw Require.refusal(
              name(i, j), "the same as " + name(j, i) + ", " + mirror, entries[i * size + j]);
        }
      }
    }
    double[] m = symmetric(entries, size);
    if (!semidefinite(m.clone(), size, floor)) {
      throw Require.refusal("a covariance", "positive semidefinite", Arrays.toString(entries));
    }
    return m;
  }

  /** {@code J C Jᵀ}: the covariance of errors that have been multiplied by {@code J}. */
  static double[] carried(double[] covariance, double[] jacobian, int size) {
    double[] left = Matrices.product(jacobian, covariance, size);
    double[] m = symmetric(Matrices.product(left, Matrices.transpose(jacobian, size), size), size);
    Require.square("covariance", m, size);
    // Rounding can take a singular matrix just out of the semidefinite ones. A direction with no
    // variance has no covariance either.
    for (int i = 0; i < size; i++) {
      if (m[i * size + i] <= 0) {
        for (int j = 0; j < size; j++) {
          m[i * size + j] = 0;
          m[j * size + i] = 0;
        }
      }
    }
    return m;
  }

  private static double[] symmetric(double[] m, int size) {
    double[] mean = Matrices.transpose(m, size);
    for (int i = 0; i < m.length; i++) {
      mean[i] = mean[i] / 2 + m[i] / 2 + 0.0;
    }
    return mean;
  }

  /** Whether elimination, with slack on the diagonal, meets only positive pivots. Overwrites m. */
  private static boolean semidefinite(double[] m, int size, double floor) {
    for (int i = 0; i < size; i++) {
      m[i * size + i] += TOLERANCE * m[i * size + i] + floor;
    }
    for (int k = 0; k < size; k++) {
      double pivot = m[k * size + k];
      if (!(pivot > 0)) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        for (int j = k + 1; j < size; j++) {
          m[i * size + j] -= m[i * size + k] / pivot * m[k * size + j];
        }
      }
    }
    return true;
  }

  private static String name(int row, int column) {
    return "covariance[" + row + "][" + column + "]";
  }
}
