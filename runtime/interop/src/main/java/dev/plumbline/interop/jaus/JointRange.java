package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Wire;
import dev.plumbline.conventions.Angles;
import dev.plumbline.kinematics.Joint;

/**
 * A joint's four numbers, which travel as unsigned thousandths. They have no tags because their
 * units depend on the {@link JointType}; {@link ReportManipulatorSpecifications#toManipulator}
 * gives tagged joints.
 *
 * @param offset what is fixed: m for a revolute joint, and rad for a prismatic one
 * @param min in rad for a revolute joint, and m for a prismatic one
 * @param max likewise
 * @param maxVelocity likewise, a second
 */
public record JointRange(
    @Wire(
            type = UINT16,
            scaled = {0, MOST})
        double offset,
    @Wire(
            type = UINT16,
            scaled = {0, MOST})
        double min,
    @Wire(
            type = UINT16,
            scaled = {0, MOST})
        double max,
    @Wire(
            type = UINT16,
            scaled = {0, MOST})
        double maxVelocity) {
  static final double MOST = 65.535;

  /** Refuses a number outside 0 to 65.535, for which JAUS has no encoding. */
  public JointRange {
    requireFit("offset", offset);
    requireFit("min", min);
    requireFit("max", max);
    requireFit("maxVelocity", maxVelocity);
  }

  static JointRange from(Joint joint, double maxVelocity) {
    if (joint instanceof Joint.Revolute turns) {
      return new JointRange(turns.offset(), turns.min(), turns.max(), maxVelocity);
    }
    Joint.Prismatic slides = (Joint.Prismatic) joint;
    return new JointRange(
        Angles.wrapPositive(slides.angle()), slides.min(), slides.max(), maxVelocity);
  }

  Joint toJoint(JointType type) {
    return type == JointType.REVOLUTE
        ? new Joint.Revolute(offset, min, max)
        : new Joint.Prismatic(offset, min, max);
  }

  static void requireFit(String name, double value) {
    if (!(value >= 0 && value <= MOST)) {
      throw new IllegalArgumentException(
          name + " must be from 0 to " + MOST + " in JAUS, but is " + value);
    }
  }
}
