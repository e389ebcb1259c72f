package dev.plumbline.kinematics;

import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;

/** Where a joint stands. Angles and offsets are separate types, so that each has its unit. */
public sealed interface JointPosition {
  /** The position of a revolute joint. It is not wrapped: limits may span several turns. */
  record Angle(@Si("rad") double radians) implements JointPosition {
    /** Refuses NaN and infinity. */
    public Angle {
      Require.finite("a joint's angle", radians);
    }
  }

  /** The position of a prismatic joint. */
  record Offset(@Si("m") double metres) implements JointPosition {
    /** Refuses NaN and infinity. */
    public Offset {
      Require.finite("a joint's offset", metres);
    }
  }
}
