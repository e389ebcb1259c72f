package dev.plumbline.geometry;

import dev.plumbline.internal.Require;

/**
 * The loops behind the bulk methods. Each reads a whole item before writing it, to work in place.
 */
final class BulkLoops {
  private BulkLoops() {}

  /** Turns, then shifts. As a matrix, the turn takes half the multiplications. */
  static void transform(Quaternion q, double dx, double dy, double dz, double[] in, double[] out) {
    Require.packed(in, out, 3);
    double m00 = 1 - 2 * (q.y() * q.y() + q.z() * q.z());
    double m01 = 2 * (q.x() * q.y() - q.s() * q.z());
    double m02 = 2 * (q.x() * q.z() + q.s() * q.y());
    double m10 = 2 * (q.x() * q.y() + q.s() * q.z());
    double m11 = 1 - 2 * (q.x() * q.x() + q.z() * q.z());
    double m12 = 2 * (q.y() * q.z() - q.s() * q.x());
    double m20 = 2 * (q.x() * q.z() - q.s() * q.y());
    double m21 = 2 * (q.y() * q.z() + q.s() * q.x());
    double m22 = 1 - 2 * (q.x() * q.x() + q.y() * q.y());
    boolean shifts = dx != 0 || dy != 0 || dz != 0;
    for (int i = 0; i < in.length - 2; i += 3) {
      double x = in[i];
      double y = in[i + 1];
      double z = in[i + 2];
      double u = m00 * x + m01 * y + m02 * z;
      double v = m10 * x + m11 * y + m12 * z;
      double w = m20 * x + m21 * y + m22 * z;
      // The JIT compiler makes a loop for each case. Adding zeros costs a twentieth of the time.
      if (shifts) {
        u += dx;
        v += dy;
        w += dz;
      }
      out[i] = u;
      out[i + 1] = v;
      out[i + 2] = w;
    }
  }

  /** The 4×4 matrix of a turn and a shift, row by row. */
  static double[] homogeneous(Quaternion q, double dx, double dy, double dz) {
    double[] r = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    transform(q, 0, 0, 0, r, r);
    // Adding zero leaves no negative zeros.
    return new double[] {
      r[0] + 0.0,
      r[3] + 0.0,
      r[6] + 0.0,
      dx,
      r[1] + 0.0,
      r[4] + 0.0,
      r[7] + 0.0,
      dy,
      r[2] + 0.0,
      r[5] + 0.0,
      r[8] + 0.0,
      dz,
      0,
      0,
      0,
      1
    };
  }

  /** Multiplies each quaternion by {@code q} on the left. */
  static void compose(Quaternion q, double[] in, double[] out) {
    Require.packed(in, out, 4);
    for (int i = 0; i < in.length - 3; i += 4) {
      double s = in[i];
      double x = in[i + 1];
      double y = in[i + 2];
      double z = in[i + 3];
      out[i] = q.s() * s - q.x() * x - q.y() * y - q.z() * z;
      out[i + 1] = q.s() * x + q.x() * s + q.y() * z - q.z() * y;
      out[i + 2] = q.s() * y - q.x() * z + q.y() * s + q.z() * x;
      out[i + 3] = q.s() * z + q.x() * y - q.y() * x + q.z() * s;
    }
  }
}
