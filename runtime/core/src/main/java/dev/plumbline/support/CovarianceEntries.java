package dev.plumbline.support;

import dev.plumbline.geometry.Quaternion;

/**
 * Changes the axes and layout of a 3×3 or 6×6 covariance, row by row, for generated adapters. The
 * entries are not checked, and a matrix that starts with −1, ROS's mark for no estimate, stays as
 * it is.
 */
@SuppressWarnings("plumbline") // The generator has worked out the frames.
public final class CovarianceEntries {
  private CovarianceEntries() {}

  /** The entries in a new unit, or a copy of those given if they start with the mark. */
  public static double[] unlessMarked(double[] given, double[] scaled) {
    return given.length > 0 && given[0] == -1 ? given.clone() : scaled;
  }

  /** The entries, if they are a 3×3 matrix, its diagonal, or marked as no estimate. */
  public static double[] ofThreeAxes(double[] entries, String field) {
    if (entries.length != 3 && !(entries.length == 36 && entries[0] == -1)) {
      Adapting.requireLength(entries.length, 9, field);
    }
    return entries;
  }

  /**
   * Swaps and negates. Each axis is the source's 1, 2 or 3, negative where the sign changes. Three
   * entries are a diagonal.
   */
  public static double[] swapped(double[] entries, int x, int y, int z, String field) {
    if (entries.length == 3) {
      return entries[0] == -1
          ? entries.clone()
          : new double[] {
            entries[Math.abs(x) - 1], entries[Math.abs(y) - 1], entries[Math.abs(z) - 1]
          };
    }
    int n = size(entries, field);
    double[] out = entries.clone();
    if (entries[0] == -1) {
      return out;
    }
    int[] axes = {x, y, z};
    for (int i = 0; i < n; i++) {
      int row = i / 3 * 3 + Math.abs(axes[i % 3]) - 1;
      for (int j = 0; j < n; j++) {
        int column = j / 3 * 3 + Math.abs(axes[j % 3]) - 1;
        int sign = Integer.signum(axes[i % 3] * axes[j % 3]);
        out[i * n + j] = sign * entries[row * n + column] + 0.0;
      }
    }
    return out;
  }

  /** {@code R C Rᵀ} for each 3×3 block. */
  public static double[] rotated(double[] entries, Quaternion rotation, String field) {
    int n = size(entries, field);
    if (entries[0] == -1) {
      return entries.clone();
    }
    double[] r = rotation.toMatrix().toRowMajor();
    double[] out = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int a = 0; a < 3; a++) {
          for (int b = 0; b < 3; b++) {
            double entry = entries[(i / 3 * 3 + a) * n + j / 3 * 3 + b];
            out[i * n + j] += r[i % 3 * 3 + a] * entry * r[j % 3 * 3 + b];
          }
        }
      }
    }
    return out;
  }

  /**
   * The whole matrix for 6 or 21 entries of a triangle. If they start with NaN, MAVLink's mark for
   * no estimate, every entry is NaN, so that a change of axes cannot move the mark away.
   */
  public static double[] fromTriangle(double[] triangle, boolean upper, String field) {
    if (triangle.length != 6 && triangle.length != 21) {
      throw new IllegalArgumentException(
          field + ": a covariance's triangle needs 6 or 21 elements, but has " + triangle.length);
    }
    int n = triangle.length == 6 ? 3 : 6;
    double[] out = new double[n * n];
    int next = 0;
    for (int i = 0; i < n; i++) {
      for (int j = upper ? i : 0; j < (upper ? n : i + 1); j++) {
        out[i * n + j] = Double.isNaN(triangle[0]) ? Double.NaN : triangle[next++];
        out[j * n + i] = out[i * n + j];
      }
    }
    return out;
  }

  /** One triangle of a matrix, which must be symmetric to a part in a million. */
  public static double[] toTriangle(double[] entries, boolean upper, String field) {
    int n = size(entries, field);
    double[] out = new double[n * (n + 1) / 2];
    int next = 0;
    for (int i = 0; i < n; i++) {
      for (int j = upper ? i : 0; j < (upper ? n : i + 1); j++) {
        double kept = entries[i * n + j];
        double dropped = entries[j * n + i];
        double scale =
            Math.sqrt(Math.abs(entries[i * n + i])) * Math.sqrt(Math.abs(entries[j * n + j]));
        if (entries[0] != -1
            && (Math.abs(kept - dropped) > 1e-6 * scale
                || Double.isNaN(kept) != Double.isNaN(dropped))) {
          throw new IllegalArgumentException(
              "%s: the covariance is not symmetric: (%d, %d) is %s but (%d, %d) is %s"
                  .formatted(field, i, j, kept, j, i, dropped));
        }
        out[next++] = kept;
      }
    }
    return out;
  }

  private static int size(double[] entries, String field) {
    if (entries.length != 9 && entries.length != 36) {
      throw new IllegalArgumentException(
          field + ": a covariance needs 9 or 36 elements, but has " + entries.length);
    }
    return entries.length == 9 ? 3 : 6;
  }
}
