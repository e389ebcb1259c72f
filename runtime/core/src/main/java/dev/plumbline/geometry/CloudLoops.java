package dev.plumbline.geometry;

import dev.plumbline.internal.Require;

/**
 * The loops over points in separate x, y and z arrays, for a homogeneous matrix given row by row.
 *
 * <p>HotSpot vectorizes a loop only if its body is small and every array has the same index. So
 * each coordinate has a pass of its own, over a block whose inputs stay in the first-level cache
 * between passes. An output that is also an input would be overwritten too soon, and takes a plain
 * loop with the same arithmetic.
 */
final class CloudLoops {
  private static final int BLOCK_BYTES = 4096;

  private CloudLoops() {}

  static void transform(
      double[] m, double[] x, double[] y, double[] z, double[] u, double[] v, double[] w) {
    requireLength(x.length, y.length, z.length);
    requireLength(x.length, u.length, v.length);
    requireLength(x.length, w.length, w.length);
    if (overlaps(x, y, z, u, v, w)) {
      pointByPoint(m, x, y, z, u, v, w);
      return;
    }
    for (int from = 0, to; from < x.length; from = to) {
      to = from + Math.min(x.length - from, BLOCK_BYTES / Double.BYTES);
      row(m, 0, x, y, z, u, from, to);
      row(m, 4, x, y, z, v, from, to);
      row(m, 8, x, y, z, w, from, to);
    }
  }

  private static void row(
      double[] m, int first, double[] x, double[] y, double[] z, double[] out, int from, int to) {
    double a = m[first];
    double b = m[first + 1];
    double c = m[first + 2];
    double d = m[first + 3];
    for (int i = from; i < to; i++) {
      out[i] = a * x[i] + b * y[i] + c * z[i] + d;
    }
  }

  private static void pointByPoint(
      double[] m, double[] x, double[] y, double[] z, double[] u, double[] v, double[] w) {
    // In locals, since for all that the compiler knows, each store could change the matrix.
    double m00 = m[0], m01 = m[1], m02 = m[2], m03 = m[3];
    double m10 = m[4], m11 = m[5], m12 = m[6], m13 = m[7];
    double m20 = m[8], m21 = m[9], m22 = m[10], m23 = m[11];
    for (int i = 0; i < x.length; i++) {
      double a = x[i];
      double b = y[i];
      double c = z[i];
      u[i] = m00 * a + m01 * b + m02 * c + m03;
      v[i] = m10 * a + m11 * b + m12 * c + m13;
      w[i] = m20 * a + m21 * b + m22 * c + m23;
    }
  }

  static void transform(
      double[] m, float[] x, float[] y, float[] z, float[] u, float[] v, float[] w) {
    requireLength(x.length, y.length, z.length);
    requireLength(x.length, u.length, v.length);
    requireLength(x.length, w.length, w.length);
    if (overlaps(x, y, z, u, v, w)) {
      pointByPoint(m, x, y, z, u, v, w);
      return;
    }
    for (int from = 0, to; from < x.length; from = to) {
      to = from + Math.min(x.length - from, BLOCK_BYTES / Float.BYTES);
      row(m, 0, x, y, z, u, from, to);
      row(m, 4, x, y, z, v, from, to);
      row(m, 8, x, y, z, w, from, to);
    }
  }

  private static void row(
      double[] m, int first, float[] x, float[] y, float[] z, float[] out, int from, int to) {
    float a = (float) m[first];
    float b = (float) m[first + 1];
    float c = (float) m[first + 2];
    float d = (float) m[first + 3];
    for (int i = from; i < to; i++) {
      out[i] = a * x[i] + b * y[i] + c * z[i] + d;
    }
  }

  private static void pointByPoint(
      double[] m, float[] x, float[] y, float[] z, float[] u, float[] v, float[] w) {
    // In locals, since for all that the compiler knows, each store could change the matrix.
    float m00 = (float) m[0], m01 = (float) m[1], m02 = (float) m[2], m03 = (float) m[3];
    float m10 = (float) m[4], m11 = (float) m[5], m12 = (float) m[6], m13 = (float) m[7];
    float m20 = (float) m[8], m21 = (float) m[9], m22 = (float) m[10], m23 = (float) m[11];
    for (int i = 0; i < x.length; i++) {
      float a = x[i];
      float b = y[i];
      float c = z[i];
      u[i] = m00 * a + m01 * b + m02 * c + m03;
      v[i] = m10 * a + m11 * b + m12 * c + m13;
      w[i] = m20 * a + m21 * b + m22 * c + m23;
    }
  }

  private static void requireLength(int length, int one, int other) {
    if (one != length || other != length) {
      throw Require.refusal(
          "each array's length", "the first's, " + length, one != length ? one : other);
    }
  }

  /** Whether an output is also an input. Two outputs in one array are refused. */
  @SuppressWarnings("ReferenceEquality") // The arrays' identities are what matters.
  private static boolean overlaps(Object x, Object y, Object z, Object u, Object v, Object w) {
    if (u == v || v == w || u == w) {
      throw new IllegalArgumentException("the three outputs must be different arrays");
    }
    return u == x || u == y || u == z || v == x || v == y || v == z || w == x || w == y || w == z;
  }
}
