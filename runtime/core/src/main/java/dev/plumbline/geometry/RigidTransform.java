package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import java.util.Objects;

/**
 * A rotation and then a shift, which takes coordinates in a child frame to its parent. It is also
 * the child's pose: {@code @Maps(from = L, to = NED) RigidTransform worldFromBody}.
 *
 * @param rotation the child's attitude in the parent
 * @param origin where the child's origin is in the parent
 */
@Maps(from = "$A", to = "$B")
public record RigidTransform(
    @Maps(from = "$A", to = "$B") Quaternion rotation, @Frame("$B") Point3 origin) {
  /** No rotation and no shift, between any two frames. */
  public static final RigidTransform IDENTITY =
      new RigidTransform(Quaternion.IDENTITY, Point3.ORIGIN);

  /** Refuses null. */
  public RigidTransform {
    Objects.requireNonNull(rotation, "rotation");
    Objects.requireNonNull(origin, "origin");
  }

  /**
   * Takes a 4×4 homogeneous matrix, row by row, with the shift in metres in its last column. The
   * last row must be 0, 0, 0, 1, and the rotation is read as by {@link
   * RotationMatrix#fromRowMajor}.
   */
  public static RigidTransform fromHomogeneous(double... entries) {
    Require.square("transform", entries, 4);
    double[] m = entries;
    if (Math.abs(m[12]) + Math.abs(m[13]) + Math.abs(m[14]) + Math.abs(m[15] - 1) > 1e-9) {
      throw Require.refusal(
          "the last row of a row-major transform",
          "[0, 0, 0, 1]",
          Arrays.toString(Arrays.copyOfRange(m, 12, 16)));
    }
    return new RigidTransform(
        RotationMatrix.fromRowMajor(m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10])
            .toQuaternion(),
        new Point3(m[3], m[7], m[11]));
  }

  /** The 4×4 homogeneous matrix, row by row, with the shift in metres in its last column. */
  public double[] toHomogeneous() {
    return BulkLoops.homogeneous(rotation, origin.x(), origin.y(), origin.z());
  }

  /** The same matrix column by column, as BLAS takes it with a leading dimension of 4. */
  public double[] toHomogeneousColumnMajor() {
    return Matrices.transpose(toHomogeneous(), 4);
  }

  /** The same position in the parent frame: turned and shifted. */
  public @Frame("$B") Point3 apply(@Frame("$A") Point3 point) {
    return origin.plus(rotation.apply(point.toVector()));
  }

  /** The same vector in the parent frame: turned, and not shifted. */
  public @Unit("$U") @Frame("$B") Vector3 apply(@Unit("$U") @Frame("$A") Vector3 vector) {
    return rotation.apply(vector);
  }

  /**
   * For two frames fixed to one body, takes the twist at the child's origin to the twist at the
   * parent's, lever arm included. To change only the axes, use {@code rotation().apply(twist)}.
   */
  public @Frame("$B") Twist transfer(@Frame("$A") Twist twist) {
    Twist turned = rotation.apply(twist);
    return new Twist(turned.velocityAt(origin.toVector().negate()), turned.angular());
  }

  /**
   * Transforms points packed as x, y, z, x, y, z, and allocates nothing. The arrays have one
   * length, and may be one array. Elements are not checked, so NaN passes through.
   */
  public void applyToPoints(@Si("m") @Frame("$A") double[] in, @Si("m") @Frame("$B") double[] out) {
    BulkLoops.transform(rotation, origin.x(), origin.y(), origin.z(), in, out);
  }

  /**
   * Transforms points held in separate arrays of one length. It is quickest if no output is also an
   * input, though each may be. Elements are not checked, so NaN passes through.
   */
  public void applyToPoints(
      @Si("m") @Frame("$A") double[] x,
      @Si("m") @Frame("$A") double[] y,
      @Si("m") @Frame("$A") double[] z,
      @Si("m") @Frame("$B") double[] outX,
      @Si("m") @Frame("$B") double[] outY,
      @Si("m") @Frame("$B") double[] outZ) {
    CloudLoops.transform(toHomogeneous(), x, y, z, outX, outY, outZ);
  }

  /**
   * The same in {@code float} arithmetic, whose seven digits leave half a metre at the Earth's
   * radius.
   */
  public void applyToPoints(
      @Si("m") @Frame("$A") float[] x,
      @Si("m") @Frame("$A") float[] y,
      @Si("m") @Frame("$A") float[] z,
      @Si("m") @Frame("$B") float[] outX,
      @Si("m") @Frame("$B") float[] outY,
      @Si("m") @Frame("$B") float[] outZ) {
    CloudLoops.transform(toHomogeneous(), x, y, z, outX, outY, outZ);
  }

  /** The transform back. */
  public @Maps(from = "$B", to = "$A") RigidTransform inverse() {
    Quaternion back = rotation.inverse();
    return new RigidTransform(back, Point3.at(back.apply(origin.toVector().negate())));
  }

  /** The product with {@code first} on the right: {@code worldFromBody.compose(bodyFromLidar)}. */
  public @Maps(from = "$C", to = "$B") RigidTransform compose(
      @Maps(from = "$C", to = "$A") RigidTransform first) {
    return new RigidTransform(rotation.compose(first.rotation), apply(first.origin));
  }

  /** This transform and then another: {@code bodyFromLidar.andThen(worldFromBody)}. */
  public @Maps(from = "$A", to = "$C") RigidTransform andThen(
      @Maps(from = "$B", to = "$C") RigidTransform next) {
    return next.compose(this);
  }

  /** The pose a fraction {@code t} of the way to another: a straight line, and a slerp. */
  public @Maps(from = "$A", to = "$B") RigidTransform interpolate(
      @Maps(from = "$A", to = "$B") RigidTransform end, @Unit("1") double t) {
    return new RigidTransform(
        rotation.slerp(end.rotation, t), origin.plus(end.origin.minus(origin).times(t)));
  }
}
