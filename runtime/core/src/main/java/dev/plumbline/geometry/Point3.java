package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;

/**
 * A position, in metres from a frame's origin: {@code @Frame(NED) Point3}. A {@link RigidTransform}
 * both turns and shifts it. Points cannot be added, and their difference is a {@link Vector3}.
 */
@Frame("$F")
public record Point3(
    @Si("m") @Frame("$F") double x,
    @Si("m") @Frame("$F") double y,
    @Si("m") @Frame("$F") double z) {
  /** The origin of any frame. */
  public static final Point3 ORIGIN = new Point3(0, 0, 0);

  /** Refuses NaN and infinity. */
  public Point3 {
    if (!Double.isFinite(x + y + z)) {
      Require.finite("x", x);
      Require.finite("y", y);
      Require.finite("z", z);
    }
    // Adding zero turns -0.0 into 0.0, which a record's equals would tell apart.
    x += 0.0;
    y += 0.0;
    z += 0.0;
  }

  /** The point at a displacement from the origin. */
  public static @Frame("$G") Point3 at(@Si("m") @Frame("$G") Vector3 fromOrigin) {
    return new Point3(fromOrigin.x(), fromOrigin.y(), fromOrigin.z());
  }

  /** The displacement from the origin to this point. */
  public @Si("m") @Frame("$F") Vector3 toVector() {
    return new Vector3(x, y, z);
  }

  /** This point, moved by a displacement. */
  public @Frame("$F") Point3 plus(@Si("m") @Frame("$F") Vector3 displacement) {
    return new Point3(x + displacement.x(), y + displacement.y(), z + displacement.z());
  }

  /** This point, moved back by a displacement. */
  public @Frame("$F") Point3 minus(@Si("m") @Frame("$F") Vector3 displacement) {
    return new Point3(x - displacement.x(), y - displacement.y(), z - displacement.z());
  }

  /** The displacement from another point to this one. */
  public @Si("m") @Frame("$F") Vector3 minus(@Frame("$F") Point3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  /** The length of the straight line to another point. */
  public @Si("m") double distanceTo(@Frame("$F") Point3 other) {
    return minus(other).norm();
  }
}
