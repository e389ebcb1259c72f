package dev.plumbline.geometry;

import dev.plumbline.internal.Require;

/** Arithmetic on small square matrices, held row by row. */
final class Matrices {
  private Matrices() {}

  static double get(double[] m, int size, int row, int column) {
    Require.range("row", row, 0, size - 1);
    Require.range("column", column, 0, size - 1);
    return m[row * size + column];
  }

  /** A copy without negative zeros, so that equal matrices are equal arrays. */
  static double[] copy(double[] m) {
    double[] copy = new double[m.length];
    for (int i = 0; i < m.length; i++) {
      copy[i] = m[i] + 0.0;
    }
    return copy;
  }

  static double[] transpose(double[] m, int size) {
    double[] transpose = new double[m.length];
    for (int i = 0; i < m.length; i++) {
      transpose[i] = m[i % size * size + i / size];
    }
    return transpose;
  }

  static double[] product(double[] a, double[] b, int size) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < size; k++) {
        product[i] += a[i / size * size + k] * b[k * size + i % size];
      }
    }
    return product;
  }

  /** The 6×6 matrix with two 3×3 blocks on its diagonal. */
  static double[] diagonal(double[] upper, double[] lower) {
    double[] m = new double[36];
    for (int row = 0; row < 3; row++) {
      System.arraycopy(upper, 3 * row, m, 6 * row, 3);
      System.arraycopy(lower, 3 * row, m, 6 * row + 21, 3);
    }
    return m;
  }

  /** The 3×3 block of a 6×6 matrix that starts on the diagonal, in row {@code first}. */
  static double[] block(double[] m, int first) {
    double[] block = new double[9];
    for (int row = 0; row < 3; row++) {
      System.arraycopy(m, 7 * first + 6 * row, block, 3 * row, 3);
    }
    return block;
  }
}
