package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Unit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The covariance of errors along one frame's x, y and z axes, and then about them, in the order of
 * REP 103. It is tagged as its linear part is: {@code @Si("m") @Frame(ENU)} for a pose with errors
 * on the world's axes, {@code @Si("m/s") @Frame(FLU)} for a twist on the body's. The angular part
 * is then in rad or rad/s. For errors of roll, pitch and yaw, see {@link EulerCovariance}.
 */
@Unit("$U")
@Frame("$F")
public final class Covariance6 {
  private final double[] m;

  Covariance6(double[] rowMajor) {
    m = rowMajor;
  }

  /** Takes 36 entries, row by row, checked as by {@link Covariance3#fromRowMajor}. */
  public static @Frame("$G") Covariance6 fromRowMajor(@Frame("$G") double... entries) {
    return new Covariance6(Covariances.checked(entries, 6));
  }

  /** Linear and angular errors that are independent of each other. */
  public static @Unit("$V") @Frame("$G") Covariance6 of(
      @Unit("$V") @Frame("$G") Covariance3 linear,
      @Unit("$V*rad/m") @Frame("$G") Covariance3 angular) {
    return new Covariance6(Matrices.diagonal(linear.toRowMajor(), angular.toRowMajor()));
  }

  /** One entry, counting from 0. */
  public @Frame("$F") double get(int row, int column) {
    return Matrices.get(m, 6, row, column);
  }

  /** The 36 entries, row by row, in a new array. */
  public @Frame("$F") double[] toRowMajor() {
    return m.clone();
  }

  /** The errors along the axes. */
  public @Unit("$U") @Frame("$F") Covariance3 linear() {
    return new Covariance3(Matrices.block(m, 0));
  }

  /** The errors about the axes. */
  public @Unit("$U*rad/m") @Frame("$F") Covariance3 angular() {
    return new Covariance3(Matrices.block(m, 3));
  }

  /** The same errors on another frame's axes. An attitude takes body errors to world errors. */
  public @Unit("$U") @Frame("$G") Covariance6 rotatedBy(
      @Maps(from = "$F", to = "$G") Quaternion rotation) {
    return rotatedBy(rotation.toMatrix());
  }

  /** The same errors on another frame's axes. An attitude takes body errors to world errors. */
  public @Unit("$U") @Frame("$G") Covariance6 rotatedBy(
      @Maps(from = "$F", to = "$G") RotationMatrix rotation) {
    double[] r = rotation.toRowMajor();
    return new Covariance6(Covariances.carried(m, Matrices.diagonal(r, r), 6));
  }

  /**
   * The errors at the origin of another frame on the same body, as {@link RigidTransform#transfer}
   * moves a twist: over the lever arm, angular errors add to the linear ones.
   */
  public @Unit("$U") @Frame("$G") Covariance6 transferredBy(
      @Maps(from = "$F", to = "$G") RigidTransform mount) {
    Point3 p = mount.origin();
    double[] lever = {
      1, 0, 0, 0, -p.z(), p.y(),
      0, 1, 0, p.z(), 0, -p.x(),
      0, 0, 1, -p.y(), p.x(), 0,
      0, 0, 0, 1, 0, 0,
      0, 0, 0, 0, 1, 0,
      0, 0, 0, 0, 0, 1
    };
    return new Covariance6(Covariances.carried(rotatedBy(mount.rotation()).m, lever, 6));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Covariance6 covariance && Arrays.equals(m, covariance.m);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(m);
  }

  @Override
  public String toString() {
    return "Covariance6" + Arrays.toString(m);
  }
}
