package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The covariance of a vector's errors. It is tagged as that vector is: a position's is
 * {@code @Si("m") @Frame(NED) Covariance3}, and its entries are in m².
 */
@Unit("$U")
@Frame("$F")
public final class Covariance3 {
  private final double[] m;

  Covariance3(double[] rowMajor) {
    m = rowMajor;
  }

  /**
   * Takes nine entries, row by row.
   *
   * @throws IllegalArgumentException unless they are finite, and symmetric and positive
   *     semidefinite to a part in a million
   */
  public static @Unit("$V") @Frame("$G") Covariance3 fromRowMajor(
      @Unit("$V^2") @Frame("$G") double... entries) {
    return new Covariance3(Covariances.checked(entries, 3));
  }

  /** Independent errors with these standard deviations. */
  public static @Unit("$V") @Frame("$G") Covariance3 fromDeviations(
      @Unit("$V") @Frame("$G") double x,
      @Unit("$V") @Frame("$G") double y,
      @Unit("$V") @Frame("$G") double z) {
    Require.range("the deviation of x", x, 0, 1e150);
    Require.range("the deviation of y", y, 0, 1e150);
    Require.range("the deviation of z", z, 0, 1e150);
    return new Covariance3(new double[] {x * x, 0, 0, 0, y * y, 0, 0, 0, z * z});
  }

  /** One entry, counting from 0. */
  public @Unit("$U^2") @Frame("$F") double get(int row, int column) {
    return Matrices.get(m, 3, row, column);
  }

  /** The nine entries, row by row, in a new array. */
  public @Unit("$U^2") @Frame("$F") double[] toRowMajor() {
    return m.clone();
  }

  /** The root mean square length of an unbiased error: the root of the trace. */
  public @Unit("$U") double rms() {
    return Math.sqrt(m[0] + m[4] + m[8]);
  }

  /** The same errors along another frame's axes. */
  public @Unit("$U") @Frame("$G") Covariance3 rotatedBy(
      @Maps(from = "$F", to = "$G") Quaternion rotation) {
    return rotatedBy(rotation.toMatrix());
  }

  /** The same errors along another frame's axes. */
  public @Unit("$U") @Frame("$G") Covariance3 rotatedBy(
      @Maps(from = "$F", to = "$G") RotationMatrix rotation) {
    return new Covariance3(Covariances.carried(m, rotation.toRowMajor(), 3));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Covariance3 covariance && Arrays.equals(m, covariance.m);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(m);
  }

  @Override
  public String toString() {
    return "Covariance3" + Arrays.toString(m);
  }
}
