package dev.plumbline.kinematics;

import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;

/**
 * A joint between two links. Its angle θ<sub>j</sub> turns about its axis, and its offset
 * S<sub>j</sub> runs along it. One of the two is fixed, and the other moves between limits, which
 * are included. An infinite limit is no limit.
 */
public sealed interface Joint {
  /** Whether a position is of this joint's type and within its limits. */
  boolean allows(JointPosition position);

  /** A joint that turns, with a fixed offset. */
  record Revolute(@Si("m") double offset, @Si("rad") double min, @Si("rad") double max)
      implements Joint {
    /** Refuses an offset that is not finite, and limits that are NaN or out of order. */
    public Revolute {
      Require.finite("offset", offset);
      requireLimits(min, max);
    }

    /** A joint that turns without limit. */
    public static Revolute continuous(@Si("m") double offset) {
      return new Revolute(offset, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean allows(JointPosition position) {
      return position instanceof JointPosition.Angle angle
          && angle.radians() >= min
          && angle.radians() <= max;
    }
  }

  /** A joint that slides, with a fixed angle. */
  record Prismatic(@Si("rad") double angle, @Si("m") double min, @Si("m") double max)
      implements Joint {
    /** Refuses an angle that is not finite, and limits that are NaN or out of order. */
    public Prismatic {
      Require.finite("angle", angle);
      requireLimits(min, max);
    }

    @Override
    public boolean allows(JointPosition position) {
      return position instanceof JointPosition.Offset offset
          && offset.metres() >= min
          && offset.metres() <= max;
    }
  }

  private static void requireLimits(double min, double max) {
    if (!(min <= max)) {
      throw Require.refusal("min", "at most max, " + max, min);
    }
  }
}
