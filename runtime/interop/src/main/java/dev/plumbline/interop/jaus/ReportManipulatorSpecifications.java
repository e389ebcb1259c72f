package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.Frames.JAUS;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Kinds.QS;
import static dev.plumbline.annotations.Kinds.QX;
import static dev.plumbline.annotations.Kinds.QY;
import static dev.plumbline.annotations.Kinds.QZ;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;
import static dev.plumbline.conventions.AxisChange.L_FROM_JAUS;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.conventions.Angles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.kinematics.Joint;
import dev.plumbline.kinematics.Link;
import dev.plumbline.kinematics.Manipulator;
import java.util.ArrayList;
import java.util.List;

/**
 * A manipulator's geometry, in JAUS's order: the last joint, the mount, then the other joints.
 *
 * @param count the number of joints, 1 to 255
 * @param lastType the type of the joint furthest from the base
 * @param lastRange its numbers
 * @param origin where the base is on the vehicle
 * @param qd the scalar part of the quaternion that takes the base's axes to the vehicle's
 * @param qa its x
 * @param qb its y
 * @param qc its z
 * @param segments all joints but the last, from the base outward
 */
@Message(format = WireFormat.JAUS, id = 0x4600)
public record ReportManipulatorSpecifications(
    @Wire(type = UINT8) int count,
    JointType lastType,
    JointRange lastRange,
    @Wire(
            type = INT32,
            scaled = {-30, 30})
        @Frame(JAUS)
        Point3 origin,
    @Wire(
            type = INT32,
            scaled = {-1, 1})
        @Si("1")
        @Kind(QS)
        double qd,
    @Wire(
            type = INT32,
            scaled = {-1, 1})
        @Si("1")
        @Kind(QX)
        double qa,
    @Wire(
            type = INT32,
            scaled = {-1, 1})
        @Si("1")
        @Kind(QY)
        double qb,
    @Wire(
            type = INT32,
            scaled = {-1, 1})
        @Si("1")
        @Kind(QZ)
        double qc,
    @Wire(countedBy = "count - 1") List<Segment> segments) {

  /**
   * A joint, and the link from it to the next.
   *
   * @param type whether the joint turns or slides
   * @param linkLength the distance from the joint's axis to the next joint's
   * @param twist the angle from the joint's axis to the next joint's
   * @param range the joint's offset, limits and top speed
   */
  public record Segment(
      JointType type,
      @Wire(type = UINT16, unit = "mm") @Si("m") double linkLength,
      @Wire(type = UINT16, unit = "mrad") @Si("rad") double twist,
      JointRange range) {}

  /** Copies the list, and refuses a count that does not go with it. */
  public ReportManipulatorSpecifications {
    segments = List.copyOf(segments);
    Fields.requireRange("the number of joints", count, 1, 255);
    if (segments.size() != count - 1) {
      throw new IllegalArgumentException(
          count + " joints need " + (count - 1) + " segments, but there are " + segments.size());
    }
  }

  /**
   * A report of a manipulator. Twists and fixed angles are wrapped to be positive.
   *
   * @param mount the pose of its base on the vehicle
   * @param maxVelocities one a joint: rad/s for a revolute one, and m/s for a prismatic one
   * @throws IllegalArgumentException naming the joint, if an offset, length or velocity is outside
   *     the 0 to 65.535 that JAUS can send, or the limits would not read back
   */
  public static ReportManipulatorSpecifications from(
      @Maps(from = "$A", to = "$B") Manipulator manipulator,
      @Maps(from = "$B", to = L) RigidTransform mount,
      double... maxVelocities) {
    List<Joint> joints = manipulator.joints();
    int last = joints.size() - 1;
    if (maxVelocities.length != joints.size()) {
      throw new IllegalArgumentException(
          joints.size() + " joints need as many velocities, but there are " + maxVelocities.length);
    }
    List<Segment> segments = new ArrayList<>();
    JointRange lastRange;
    try {
      for (int i = 0; i < last; i++) {
        Link link = manipulator.links().get(i);
        JointRange.requireFit("the link's length", link.length());
        JointRange range = JointRange.from(joints.get(i), maxVelocities[i]);
        segments.add(
            new Segment(
                typeOf(joints.get(i)), link.length(), Angles.wrapPositive(link.twist()), range));
      }
      lastRange = JointRange.from(joints.get(last), maxVelocities[last]);
    } catch (IllegalArgumentException refusal) {
      throw Fields.inJoint(segments.size(), refusal);
    }
    Quaternion turn = mount.rotation();
    return new ReportManipulatorSpecifications(
        joints.size(),
        typeOf(joints.get(last)),
        lastRange,
        L_FROM_JAUS.inverse().apply(mount.origin()),
        turn.s(),
        turn.x(),
        turn.y(),
        turn.z(),
        segments);
  }

  /**
   * The joints and links.
   *
   * @throws IllegalArgumentException naming the joint, if its limits are out of order
   */
  public Manipulator toManipulator() {
    List<Joint> joints = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    try {
      for (Segment segment : segments) {
        links.add(new Link(segment.linkLength(), segment.twist()));
        joints.add(segment.range().toJoint(segment.type()));
      }
      joints.add(lastRange.toJoint(lastType));
    } catch (IllegalArgumentException refusal) {
      throw Fields.inJoint(joints.size(), refusal);
    }
    return new Manipulator(joints, links);
  }

  /**
   * The pose of the base on the vehicle.
   *
   * @throws IllegalArgumentException if the quaternion is not a rotation
   */
  public @Maps(from = "$B", to = L) RigidTransform toMount() {
    return new RigidTransform(new Quaternion(qd, qa, qb, qc), L_FROM_JAUS.apply(origin));
  }

  private static JointType typeOf(Joint joint) {
    return joint instanceof Joint.Revolute ? JointType.REVOLUTE : JointType.PRISMATIC;
  }
}
