package dev.plumbline.interop.jaus;

import static java.lang.Math.PI;

import dev.plumbline.annotations.Si;
import dev.plumbline.kinematics.JointPosition;
import dev.plumbline.numbers.ScaledInteger;

/**
 * A joint's position as it travels: ±8π rad or ±10 m, spread over an integer. The message does not
 * say which, so read it as the type of joint that you know it to be.
 *
 * @param raw the scaled integer of an angle or a distance
 */
public record JointValue(int raw) {
  private static final @Si("rad") ScaledInteger REVOLUTE =
      ScaledInteger.signed(32, -8 * PI, 8 * PI);
  private static final @Si("m") ScaledInteger PRISMATIC = ScaledInteger.signed(32, -10, 10);

  /**
   * The nearest value to a position.
   *
   * @throws IllegalArgumentException beyond ±8π rad or ±10 m
   */
  public static JointValue from(JointPosition position) {
    long raw =
        position instanceof JointPosition.Angle angle
            ? REVOLUTE.encode(angle.radians())
            : PRISMATIC.encode(((JointPosition.Offset) position).metres());
    return new JointValue((int) raw);
  }

  /** The position, if the joint is revolute. */
  public JointPosition.Angle toAngle() {
    return new JointPosition.Angle(REVOLUTE.decode(raw));
  }

  /** The position, if the joint is prismatic. */
  public JointPosition.Offset toOffset() {
    return new JointPosition.Offset(PRISMATIC.decode(raw));
  }
}
