package dev.plumbline.conventions;

import static dev.plumbline.annotations.Frames.ENU;
import static dev.plumbline.annotations.Frames.FLU;
import static dev.plumbline.annotations.Frames.JAUS;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.Frames.OPTICAL;
import static dev.plumbline.annotations.Frames.UDB_AVIATION_EARTH;
import static dev.plumbline.annotations.Frames.UDB_AVIATION_PLANE;
import static dev.plumbline.annotations.Frames.UDB_EARTH;
import static dev.plumbline.annotations.Frames.W;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geometry.Covariance3;
import dev.plumbline.geometry.Covariance6;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.RotationMatrix;
import dev.plumbline.geometry.Twist;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.model.Axes;
import org.jspecify.annotations.Nullable;

/**
 * A fixed change between two conventions for the same axes, about the same origin. It only swaps
 * and negates coordinates, so vectors, points, twists and covariances come through exactly.
 *
 * <p>{@link #inverse} and {@link #andThen} give the changes that have no constant, with their tags.
 */
@Maps(from = "$A", to = "$B")
public final class AxisChange {
  /** From north-east-down to east-north-up. */
  public static final @Maps(from = NED, to = ENU) AxisChange ENU_FROM_NED = between(NED, ENU);

  /** From east-north-up to north-east-down. */
  public static final @Maps(from = ENU, to = NED) AxisChange NED_FROM_ENU = between(ENU, NED);

  /** From DRDC's world axes to north-east-down. */
  public static final @Maps(from = W, to = NED) AxisChange NED_FROM_W = between(W, NED);

  /** From forward-right-down to forward-left-up. */
  public static final @Maps(from = L, to = FLU) AxisChange FLU_FROM_L = between(L, FLU);

  /** From forward-left-up to forward-right-down. */
  public static final @Maps(from = FLU, to = L) AxisChange L_FROM_FLU = between(FLU, L);

  /** From JAUS's vehicle axes to forward-right-down. */
  public static final @Maps(from = JAUS, to = L) AxisChange L_FROM_JAUS = between(JAUS, L);

  /** From forward-left-up to a camera's right-down-forward. */
  public static final @Maps(from = FLU, to = OPTICAL) AxisChange OPTICAL_FROM_FLU =
      between(FLU, OPTICAL);

  /** From a camera's right-down-forward to forward-left-up. */
  public static final @Maps(from = OPTICAL, to = FLU) AxisChange FLU_FROM_OPTICAL =
      between(OPTICAL, FLU);

  /** From forward-right-down to a camera's right-down-forward. */
  public static final @Maps(from = L, to = OPTICAL) AxisChange OPTICAL_FROM_L = between(L, OPTICAL);

  /** From east-north-up to the DevBoard's east-north-up. */
  public static final @Maps(from = ENU, to = UDB_EARTH) AxisChange UDB_EARTH_FROM_ENU =
      between(ENU, UDB_EARTH);

  /** From north-east-down to the DevBoard's west-north-down. */
  public static final @Maps(from = NED, to = UDB_AVIATION_EARTH) AxisChange
      UDB_AVIATION_EARTH_FROM_NED = between(NED, UDB_AVIATION_EARTH);

  /** From the DevBoard's east-north-up to the DevBoard's west-north-down. */
  public static final @Maps(from = UDB_EARTH, to = UDB_AVIATION_EARTH) AxisChange
      UDB_AVIATION_EARTH_FROM_UDB_EARTH = between(UDB_EARTH, UDB_AVIATION_EARTH);

  /** From forward-right-down to the DevBoard's left-nose-down. */
  public static final @Maps(from = L, to = UDB_AVIATION_PLANE) AxisChange
      UDB_AVIATION_PLANE_FROM_L = between(L, UDB_AVIATION_PLANE);

  private final Axes axes;
  private final @Maps(from = "$A", to = "$B") RotationMatrix matrix;
  private final @Maps(from = "$A", to = "$B") Quaternion rotation;

  private AxisChange(Axes axes) {
    double[] entries = new double[9];
    for (int row = 0; row < 3; row++) {
      entries[3 * row + axes.source(row)] = axes.sign(row);
    }
    this.axes = axes;
    matrix = RotationMatrix.fromRowMajor(entries);
    rotation = matrix.toQuaternion();
  }

  /**
   * The change between two frames named at run time, which the checker cannot follow.
   *
   * @throws IllegalArgumentException if no fixed change joins them, as from a body to the world
   */
  public static AxisChange between(String from, String to) {
    Axes axes = Axes.between(from, to);
    if (axes == null) {
      throw new IllegalArgumentException("no fixed change of axes takes " + from + " to " + to);
    }
    return new AxisChange(axes);
  }

  /** The same vector on the new axes. */
  public @Unit("$U") @Frame("$B") Vector3 apply(@Unit("$U") @Frame("$A") Vector3 vector) {
    return matrix.apply(vector);
  }

  /** The same point on the new axes. */
  public @Frame("$B") Point3 apply(@Frame("$A") Point3 point) {
    return Point3.at(apply(point.toVector()));
  }

  /** The same motion on the new axes. */
  public @Frame("$B") Twist apply(@Frame("$A") Twist twist) {
    return new Twist(apply(twist.linear()), apply(twist.angular()));
  }

  /** The same errors on the new axes. */
  public @Unit("$U") @Frame("$B") Covariance3 apply(@Unit("$U") @Frame("$A") Covariance3 errors) {
    return errors.rotatedBy(matrix);
  }

  /** The same errors on the new axes. */
  public @Unit("$U") @Frame("$B") Covariance6 apply(@Unit("$U") @Frame("$A") Covariance6 errors) {
    return errors.rotatedBy(matrix);
  }

  /**
   * The same attitude, with this change to the world's axes and another to the body's: {@code
   * ENU_FROM_NED.apply(attitude, FLU_FROM_L)}.
   */
  public @Maps(from = "$D", to = "$B") Quaternion apply(
      @Maps(from = "$C", to = "$A") Quaternion attitude,
      @Maps(from = "$C", to = "$D") AxisChange body) {
    return rotation.compose(attitude).compose(body.toQuaternion().inverse());
  }

  /** The same pose, with this change to the world's axes and another to the body's. */
  public @Maps(from = "$D", to = "$B") RigidTransform apply(
      @Maps(from = "$C", to = "$A") RigidTransform pose,
      @Maps(from = "$C", to = "$D") AxisChange body) {
    return new RigidTransform(apply(pose.rotation(), body), apply(pose.origin()));
  }

  /** The change back. */
  public @Maps(from = "$B", to = "$A") AxisChange inverse() {
    return new AxisChange(axes.inverse());
  }

  /** This change and then another. */
  public @Maps(from = "$A", to = "$C") AxisChange andThen(
      @Maps(from = "$B", to = "$C") AxisChange next) {
    return new AxisChange(axes.andThen(next.axes));
  }

  /** The same rotation, exactly. */
  public @Maps(from = "$A", to = "$B") RotationMatrix toMatrix() {
    return matrix;
  }

  /** The same rotation, rounded, to compose with others. */
  public @Maps(from = "$A", to = "$B") Quaternion toQuaternion() {
    return rotation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AxisChange change && axes.equals(change.axes);
  }

  @Override
  public int hashCode() {
    return axes.hashCode();
  }

  @Override
  public String toString() {
    return "AxisChange[" + term(0) + ", " + term(1) + ", " + term(2) + "]";
  }

  private String term(int axis) {
    return (axes.sign(axis) < 0 ? "-" : "") + "xyz".charAt(axes.source(axis));
  }
}
