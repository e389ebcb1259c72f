package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Wire;
import dev.plumbline.conventions.Angles;
import dev.plumbline.kinematics.Joint;

/**
 * A joint's four numbers as they travel, in unsigned thousandths. They have no tags because their
 * units depend on the {@link JointType}. A negative limit travels in two's complement, so −1 is
 * 64.536 here; {@link ReportManipulatorSpecifications#toManipulator} gives tagged joints with the
 * limits' signs.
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

  private static final int WRAP = 65_536;
  private static final int SIGN_BIT = 32_768;

  /** Refuses a number outside 0 to 65.535, for which JAUS has no encoding. */
  public JointRange {
    requireFit("offset", offset);
    requireFit("min", min);
    requireFit("max", max);
    requireFit("maxVelocity", maxVelocity);
  }

  static JointRange from(Joint joint, double maxVelocity) {
    if (joint instanceof Joint.Revolute turns) {
      return of(JointType.REVOLUTE, turns.offset(), turns.min(), turns.max(), maxVelocity);
    }
    Joint.Prismatic slides = (Joint.Prismatic) joint;
    return of(
        JointType.PRISMATIC,
        Angles.wrapPositive(slides.angle()),
        slides.min(),
        slides.max(),
        maxVelocity);
  }

  Joint toJoint(JointType type) {
    return type == JointType.REVOLUTE
        ? new Joint.Revolute(offset, lower(type), upper(type))
        : new Joint.Prismatic(offset, lower(type), upper(type));
  }

  private static JointRange of(
      JointType type, double offset, double min, double max, double maxVelocity) {
    if (min == Double.NEGATIVE_INFINITY && max == Double.POSITIVE_INFINITY) {
      return new JointRange(offset, SIGN_BIT / 1000.0, (SIGN_BIT - 1) / 1000.0, maxVelocity);
    }
    JointRange range =
        new JointRange(offset, unsigned("min", min), unsigned("max", max), maxVelocity);
    if (!(Math.abs(range.lower(type) - min) < 0.001 && Math.abs(range.upper(type) - max) < 0.001)) {
      throw new IllegalArgumentException(
          "the limits "
              + min
              + " to "
              + max
              + " would be read as "
              + range.lower(type)
              + " to "
              + range.upper(type)
              + " in JAUS; move the joint's zero nearer to them");
    }
    return range;
  }

  private static double unsigned(String name, double limit) {
    if (!(limit >= -SIGN_BIT / 1000.0 && limit <= MOST)) {
      throw new IllegalArgumentException(
          name + " must be from -32.768 to " + MOST + " in JAUS, but is " + limit);
    }
    return limit >= 0 ? limit : Math.floorMod(-thousandths(-limit), WRAP) / 1000.0;
  }

  private double lower(JointType type) {
    return isUnlimited() ? Double.NEGATIVE_INFINITY : startsBelowZero(type) ? negative(min) : min;
  }

  private double upper(JointType type) {
    return isUnlimited()
        ? Double.POSITIVE_INFINITY
        : startsBelowZero(type) && max >= min ? negative(max) : max;
  }

  /** The widest signed limits, which are beyond every position that JAUS can report. */
  private boolean isUnlimited() {
    return thousandths(min) == SIGN_BIT && thousandths(max) == SIGN_BIT - 1;
  }

  /**
   * The RA gives limits no sign. They are read as signed only where they would otherwise be out of
   * order, or where just the signed reading holds positions that JAUS can report.
   */
  private boolean startsBelowZero(JointType type) {
    double reach = type == JointType.REVOLUTE ? 8 * Math.PI : 10;
    return thousandths(min) >= SIGN_BIT && (min > max || negative(min) >= -reach);
  }

  private static double negative(double unsigned) {
    return (thousandths(unsigned) - WRAP) / 1000.0;
  }

  private static long thousandths(double value) {
    return Math.round(value * 1000);
  }

  static void requireFit(String name, double value) {
    if (!(value >= 0 && value <= MOST)) {
      throw new IllegalArgumentException(
          name + " must be from 0 to " + MOST + " in JAUS, but is " + value);
    }
  }
}
