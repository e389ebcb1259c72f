package dev.plumbline.geometry;

import static dev.plumbline.annotations.Kinds.QS;
import static dev.plumbline.annotations.Kinds.QX;
import static dev.plumbline.annotations.Kinds.QY;
import static dev.plumbline.annotations.Kinds.QZ;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A rotation, as a Hamilton unit quaternion with the scalar first. {@code @Maps(from = L, to = NED)
 * Quaternion} is an attitude: it takes a body vector {@code v} to {@code q v q*} in the world.
 *
 * <p>{@code q} and {@code -q} are the same rotation, and are equal. The sign is kept as given.
 */
@Maps(from = "$A", to = "$B")
public final class Quaternion {
  /** No rotation, between any two frames. */
  public static final Quaternion IDENTITY = new Quaternion(1, 0, 0, 0);

  private final double s;
  private final double x;
  private final double y;
  private final double z;

  /**
   * Normalises a quaternion whose norm is within 1 % of 1, and refuses any other.
   *
   * @throws IllegalArgumentException if it is zero, far from unit length, or not finite
   */
  public Quaternion(
      @Unit("1") @Kind(QS) double s,
      @Unit("1") @Kind(QX) double x,
      @Unit("1") @Kind(QY) double y,
      @Unit("1") @Kind(QZ) double z) {
    // Products pass through here too. They seldom need the division, but without it a loop such
    // as q = q (q* r) would double its rounding error at every step.
    if (!(Math.abs(s * s + x * x + y * y + z * z - 1) <= 2e-15)) {
      double norm = nearlyUnitNorm(s, x, y, z);
      s /= norm;
      x /= norm;
      y /= norm;
      z /= norm;
    }
    this.s = s;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  private static double nearlyUnitNorm(double s, double x, double y, double z) {
    double norm = Math.sqrt(s * s + x * x + y * y + z * z);
    if (!(Math.abs(norm - 1) <= 0.01)) {
      throw Require.refusal("the norm of " + text(s, x, y, z), "within 1 % of 1", norm);
    }
    return norm;
  }

  /** Takes the components in the order of ROS messages, with the scalar last. */
  public static Quaternion fromXyzw(
      @Unit("1") @Kind(QX) double x,
      @Unit("1") @Kind(QY) double y,
      @Unit("1") @Kind(QZ) double z,
      @Unit("1") @Kind(QS) double w) {
    return new Quaternion(w, x, y, z);
  }

  /** The same rotation as the angles. */
  public static @Maps(from = "$F", to = "$G") Quaternion fromEuler(
      @Maps(from = "$F", to = "$G") EulerAngles angles) {
    return angles.toQuaternion();
  }

  /** A right-handed turn about an axis of any length but zero. */
  public static Quaternion fromAxisAngle(Vector3 axis, @Si("rad") double angle) {
    Require.finite("angle", angle);
    Vector3 part = axis.direction().times(Math.sin(angle / 2));
    return new Quaternion(Math.cos(angle / 2), part.x(), part.y(), part.z());
  }

  /** A right-handed turn about a vector by its length, such as an angular velocity times a step. */
  public static Quaternion fromRotationVector(@Si("rad") Vector3 turn) {
    double angle = turn.norm();
    return angle == 0 ? IDENTITY : fromAxisAngle(turn, angle);
  }

  /** The scalar part, which ROS calls w. */
  public @Unit("1") @Kind(QS) double s() {
    return s;
  }

  /** The first component of the vector part. */
  public @Unit("1") @Kind(QX) double x() {
    return x;
  }

  /** The second component of the vector part. */
  public @Unit("1") @Kind(QY) double y() {
    return y;
  }

  /** The third component of the vector part. */
  public @Unit("1") @Kind(QZ) double z() {
    return z;
  }

  /** The same vector, along the other frame's axes. */
  public @Unit("$U") @Frame("$B") Vector3 apply(@Unit("$U") @Frame("$A") Vector3 vector) {
    double tx = 2 * (y * vector.z() - z * vector.y());
    double ty = 2 * (z * vector.x() - x * vector.z());
    double tz = 2 * (x * vector.y() - y * vector.x());
    @SuppressWarnings("plumbline:frame.mismatch") // This defines the change of frame.
    @Unit("$U")
    @Frame("$B")
    Vector3 turned =
        new Vector3(
            vector.x() + s * tx + (y * tz - z * ty),
            vector.y() + s * ty + (z * tx - x * tz),
            vector.z() + s * tz + (x * ty - y * tx));
    return turned;
  }

  /** The velocities of the same point, along the other frame's axes. */
  public @Frame("$B") Twist apply(@Frame("$A") Twist twist) {
    return new Twist(apply(twist.linear()), apply(twist.angular()));
  }

  /**
   * Turns vectors packed as x, y, z, x, y, z, and allocates nothing. The arrays have one length,
   * and may be one array. Elements are not checked, so NaN passes through.
   */
  public void applyToVectors(
      @Unit("$U") @Frame("$A") double[] in, @Unit("$U") @Frame("$B") double[] out) {
    BulkLoops.transform(this, 0, 0, 0, in, out);
  }

  /** Turns vectors held in separate arrays, as {@link RigidTransform} transforms points. */
  public void applyToVectors(
      @Unit("$U") @Frame("$A") double[] x,
      @Unit("$U") @Frame("$A") double[] y,
      @Unit("$U") @Frame("$A") double[] z,
      @Unit("$U") @Frame("$B") double[] outX,
      @Unit("$U") @Frame("$B") double[] outY,
      @Unit("$U") @Frame("$B") double[] outZ) {
    CloudLoops.transform(BulkLoops.homogeneous(this, 0, 0, 0), x, y, z, outX, outY, outZ);
  }

  /** The same in {@code float} arithmetic. */
  public void applyToVectors(
      @Unit("$U") @Frame("$A") float[] x,
      @Unit("$U") @Frame("$A") float[] y,
      @Unit("$U") @Frame("$A") float[] z,
      @Unit("$U") @Frame("$B") float[] outX,
      @Unit("$U") @Frame("$B") float[] outY,
      @Unit("$U") @Frame("$B") float[] outZ) {
    CloudLoops.transform(BulkLoops.homogeneous(this, 0, 0, 0), x, y, z, outX, outY, outZ);
  }

  /** The rotation back. */
  public @Maps(from = "$B", to = "$A") Quaternion inverse() {
    return new Quaternion(s, -x, -y, -z);
  }

  /** The product with {@code first} on the right: {@code worldFromBody.compose(bodyFromLidar)}. */
  public @Maps(from = "$C", to = "$B") Quaternion compose(
      @Maps(from = "$C", to = "$A") Quaternion first) {
    return new Quaternion(
        s * first.s - x * first.x - y * first.y - z * first.z,
        s * first.x + x * first.s + y * first.z - z * first.y,
        s * first.y - x * first.z + y * first.s + z * first.x,
        s * first.z + x * first.y - y * first.x + z * first.s);
  }

  /** This rotation and then another: {@code bodyFromLidar.andThen(worldFromBody)}. */
  public @Maps(from = "$A", to = "$C") Quaternion andThen(
      @Maps(from = "$B", to = "$C") Quaternion next) {
    return next.compose(this);
  }

  /**
   * {@link #compose} for quaternions packed as s, x, y, z, which allocates nothing. The arrays have
   * one length, and may be one array. Elements are neither checked nor normalised.
   */
  public void composeAll(
      @Maps(from = "$C", to = "$A") double[] first, @Maps(from = "$C", to = "$B") double[] out) {
    BulkLoops.compose(this, first, out);
  }

  /** The angle of the least turn from this attitude to another, from 0 to π. */
  public @Si("rad") double angleTo(@Maps(from = "$A", to = "$B") Quaternion other) {
    return inverse().compose(other).toRotationVector().norm();
  }

  /**
   * The attitude a fraction {@code t} of the way to another, at a steady rate along the shorter
   * arc. Outside 0 to 1, it carries on along that arc.
   */
  public @Maps(from = "$A", to = "$B") Quaternion slerp(
      @Maps(from = "$A", to = "$B") Quaternion end, @Unit("1") double t) {
    Require.finite("t", t);
    return QuaternionArcs.along(this, QuaternionArcs.nearest(end, this), t);
  }

  /**
   * The attitude a fraction {@code t}, from 0 to 1, of the way from {@code start} to {@code end} on
   * a spline through evenly timed keys. Unlike {@link #slerp}, it has no jump in angular velocity
   * at a key. At either end of a path, repeat the end key.
   */
  public static @Maps(from = "$F", to = "$G") Quaternion squad(
      @Maps(from = "$F", to = "$G") Quaternion before,
      @Maps(from = "$F", to = "$G") Quaternion start,
      @Maps(from = "$F", to = "$G") Quaternion end,
      @Maps(from = "$F", to = "$G") Quaternion after,
      @Unit("1") double t) {
    Require.range("t", t, 0, 1);
    return QuaternionArcs.squad(before, start, end, after, t);
  }

  /**
   * The angles, with yaw and roll in (-π, π] and pitch from -π/2 to π/2. At gimbal lock, within
   * 1e-12 rad of either end of pitch, roll is 0 and yaw holds the whole turn.
   */
  public @Maps(from = "$A", to = "$B") EulerAngles toEuler() {
    return EulerAngles.of(this);
  }

  /** The axis times the angle, at most π long. Its components are the same in both frames. */
  public @Si("rad") Vector3 toRotationVector() {
    return QuaternionArcs.turn(QuaternionArcs.nearest(this, IDENTITY));
  }

  /** The same rotation. */
  public @Maps(from = "$A", to = "$B") RotationMatrix toMatrix() {
    return RotationMatrix.of(this);
  }

  /** Whether the components are exactly the same, or exactly opposite. See {@link #angleTo}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quaternion q
        && ((s == q.s && x == q.x && y == q.y && z == q.z)
            || (s == -q.s && x == -q.x && y == -q.y && z == -q.z));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(new double[] {Math.abs(s), s * x + 0.0, s * y + 0.0, Math.abs(z)});
  }

  @Override
  public String toString() {
    return text(s, x, y, z);
  }

  private static String text(double s, double x, double y, double z) {
    return "Quaternion[s=" + s + ", x=" + x + ", y=" + y + ", z=" + z + "]";
  }
}
