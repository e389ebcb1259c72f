package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The covariance of a pose's x, y and z in the world (m), and then its roll, pitch and yaw (rad).
 * It is tagged as the pose is. Errors of Euler angles are not a vector, so they change frame
 * differently from a {@link Covariance6}.
 */
@Maps(from = "$A", to = "$B")
public final class EulerCovariance {
  private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  private final double[] m;

  private EulerCovariance(double[] rowMajor) {
    m = rowMajor;
  }

  /** Takes 36 entries, row by row, checked as by {@link Covariance3#fromRowMajor}. */
  public static EulerCovariance fromRowMajor(double... entries) {
    return new EulerCovariance(Covariances.checked(entries, 6));
  }

  /**
   * Converts errors on the world's axes, to first order about an attitude.
   *
   * @throws IllegalArgumentException at gimbal lock, where errors of roll and yaw are unbounded
   */
  public static @Maps(from = "$F", to = "$G") EulerCovariance fromWorld(
      @Si("m") @Frame("$G") Covariance6 world, @Maps(from = "$F", to = "$G") EulerAngles attitude) {
    double c = Math.cos(attitude.yaw());
    double s = Math.sin(attitude.yaw());
    double cosPitch = Math.cos(attitude.pitch());
    if (Math.abs(cosPitch) < 1e-9) {
      throw Require.refusal("pitch", "clear of gimbal lock at ±π/2", attitude.pitch());
    }
    double tan = Math.tan(attitude.pitch());
    double[] rates = {c / cosPitch, s / cosPitch, 0, -s, c, 0, c * tan, s * tan, 1};
    return new EulerCovariance(
        Covariances.carried(world.toRowMajor(), Matrices.diagonal(IDENTITY, rates), 6));
  }

  /** The same errors on the world's axes, to first order about an attitude. */
  public @Si("m") @Frame("$B") Covariance6 toWorld(
      @Maps(from = "$A", to = "$B") EulerAngles attitude) {
    double c = Math.cos(attitude.yaw());
    double s = Math.sin(attitude.yaw());
    double cosPitch = Math.cos(attitude.pitch());
    // The columns are the axes of roll, pitch and yaw in the world.
    double[] axes = {c * cosPitch, -s, 0, s * cosPitch, c, 0, -Math.sin(attitude.pitch()), 0, 1};
    return new Covariance6(Covariances.carried(m, Matrices.diagonal(IDENTITY, axes), 6));
  }

  /** One entry, counting from 0. */
  public double get(int row, int column) {
    return Matrices.get(m, 6, row, column);
  }

  /** The 36 entries, row by row, in a new array. */
  public double[] toRowMajor() {
    return m.clone();
  }

  /** The errors of position. */
  public @Si("m") @Frame("$B") Covariance3 position() {
    return new Covariance3(Matrices.block(m, 0));
  }

  /** The root of the summed variances of roll, pitch and yaw. */
  public @Si("rad") double attitudeRms() {
    return new Covariance3(Matrices.block(m, 3)).rms();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EulerCovariance covariance && Arrays.equals(m, covariance.m);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(m);
  }

  @Override
  public String toString() {
    return "EulerCovariance" + Arrays.toString(m);
  }
}
