package dev.plumbline.conventions;

import static dev.plumbline.annotations.Frames.ENU;
import static dev.plumbline.annotations.Frames.FLU;
import static dev.plumbline.annotations.Frames.RRFC4;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.internal.Require;

/**
 * A pose in the left-handed plane of RRFC 4. The memo does not say from where the plane is seen, so
 * each conversion takes a {@link Reading}; without one it is {@link Reading#Y_RIGHT}.
 *
 * @param x along the plane's x axis, which becomes ENU's x
 * @param y along the plane's y axis
 * @param a the angle from the x axis to the robot's nose, kept as given
 */
public record Rrfc4Pose(
    @Si("m") @Frame(RRFC4) double x, @Si("m") @Frame(RRFC4) double y, @Si("rad") double a) {
  /** What the other party means by y and a, seen from above. */
  public enum Reading {
    /** y is to the right of x, and a is anticlockwise: (x, -y, a) in REP 103. */
    Y_RIGHT,
    /** y is to the right of x, and a is clockwise: (x, -y, -a) in REP 103. */
    Y_RIGHT_CLOCKWISE,
    /** Right-handed despite the memo: (x, y, a) in REP 103. */
    Y_LEFT
  }

  /** Refuses NaN and infinity. */
  public Rrfc4Pose {
    Require.finite("x", x);
    Require.finite("y", y);
    Require.finite("a", a);
    // Adding zero turns -0.0 into 0.0, which a record's equals would tell apart.
    x += 0.0;
    y += 0.0;
    a += 0.0;
  }

  /** A pose seen from above, without its height, roll and pitch. The angle is in (-π, π]. */
  public static Rrfc4Pose project(@Maps(from = FLU, to = ENU) RigidTransform pose) {
    return project(pose, Reading.Y_RIGHT);
  }

  /** A pose seen from above, without its height, roll and pitch. The angle is in (-π, π]. */
  @SuppressWarnings("plumbline:frame.mismatch") // This defines the change of frame.
  public static Rrfc4Pose project(
      @Maps(from = FLU, to = ENU) RigidTransform pose, Reading reading) {
    double y = pose.origin().y();
    double yaw = pose.rotation().toEuler().yaw();
    return new Rrfc4Pose(
        pose.origin().x(),
        reading.equals(Reading.Y_LEFT) ? y : -y,
        Angles.wrap(reading.equals(Reading.Y_RIGHT_CLOCKWISE) ? -yaw : yaw));
  }

  /** The level pose at height zero. */
  public @Maps(from = FLU, to = ENU) RigidTransform toRep103() {
    return toRep103(Reading.Y_RIGHT);
  }

  /** The level pose at height zero. */
  @SuppressWarnings("plumbline:frame.mismatch") // This defines the change of frame.
  public @Maps(from = FLU, to = ENU) RigidTransform toRep103(Reading reading) {
    return new RigidTransform(
        new EulerAngles(reading.equals(Reading.Y_RIGHT_CLOCKWISE) ? -a : a, 0, 0).toQuaternion(),
        new Point3(x, reading.equals(Reading.Y_LEFT) ? y : -y, 0));
  }
}
