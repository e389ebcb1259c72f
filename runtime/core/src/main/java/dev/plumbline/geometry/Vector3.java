package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;

/**
 * A displacement, velocity, force or direction, in any unit and frame:
 * {@code @Si("m/s") @Frame(NED) Vector3}. A change of frame turns it and never shifts it; compare
 * {@link Point3}.
 */
@Unit("$U")
@Frame("$F")
public record Vector3(
    @Unit("$U") @Frame("$F") double x,
    @Unit("$U") @Frame("$F") double y,
    @Unit("$U") @Frame("$F") double z) {
  /** Fits any unit and frame. */
  public static final Vector3 ZERO = new Vector3(0, 0, 0);

  /** Refuses NaN and infinity. */
  public Vector3 {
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

  /** The sum. */
  public @Unit("$U") @Frame("$F") Vector3 plus(@Unit("$U") @Frame("$F") Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  /** The difference. */
  public @Unit("$U") @Frame("$F") Vector3 minus(@Unit("$U") @Frame("$F") Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  /** The opposite vector. */
  public @Unit("$U") @Frame("$F") Vector3 negate() {
    return new Vector3(-x, -y, -z);
  }

  /** The product with a scalar, whose unit multiplies this vector's. */
  public @Unit("$U*$K") @Frame("$F") Vector3 times(@Unit("$K") double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  /** The quotient by a scalar, whose unit divides this vector's. */
  public @Unit("$U/$K") @Frame("$F") Vector3 dividedBy(@Unit("$K") double divisor) {
    if (divisor == 0) {
      throw Require.refusal("divisor", "other than zero", divisor);
    }
    return new Vector3(x / divisor, y / divisor, z / divisor);
  }

  /** The scalar product. */
  public @Unit("$U*$V") double dot(@Unit("$V") @Frame("$F") Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The vector product, this × other. */
  public @Unit("$U*$V") @Frame("$F") Vector3 cross(@Unit("$V") @Frame("$F") Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The length. */
  public @Unit("$U") double norm() {
    double square = x * x + y * y + z * z;
    // hypot is slow, and needed only where the squares overflow or underflow.
    return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(Math.hypot(x, y), z);
  }

  /** The vector of length 1 that points the same way. The zero vector has none, and is refused. */
  public @Unit("1") @Frame("$F") Vector3 direction() {
    double norm = norm();
    if (norm == 0) {
      throw Require.refusal("a vector with a direction", "longer than zero", this);
    }
    return new Vector3(x / norm, y / norm, z / norm);
  }
}
