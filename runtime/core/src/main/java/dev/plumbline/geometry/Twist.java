package dev.plumbline.geometry;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;
import java.util.Objects;

/**
 * The motion of a rigid body, along one frame's axes.
 *
 * @param linear the velocity of one point of the body
 * @param angular the angular velocity vector, which is not the rates of the Euler angles
 */
@Frame("$F")
public record Twist(
    @Si("m/s") @Frame("$F") Vector3 linear, @Si("rad/s") @Frame("$F") Vector3 angular) {
  /** Refuses null. */
  public Twist {
    Objects.requireNonNull(linear, "linear");
    Objects.requireNonNull(angular, "angular");
  }

  /** The velocity of another point of the body, at a lever arm from the first. */
  public @Si("m/s") @Frame("$F") Vector3 velocityAt(@Si("m") @Frame("$F") Vector3 leverArm) {
    return linear.plus(angular.cross(leverArm));
  }
}
