package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.kinematics.Joint;
import dev.plumbline.kinematics.JointPosition;
import dev.plumbline.kinematics.Manipulator;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a manipulator's joints stand, from the base outward.
 *
 * @param positions one for each joint
 */
@Message(format = WireFormat.JAUS, id = 0x4602)
public record ReportJointPositions(@Wire(count = UINT8) List<JointValue> positions) {
  /** Copies the list, which must have 1 to 255 joints. */
  public ReportJointPositions {
    Fields.requireRange("the number of joints", positions.size(), 1, 255);
    positions = List.copyOf(positions);
  }

  /**
   * A report of positions.
   *
   * @throws IllegalArgumentException naming the joint, if one is beyond ±8π rad or ±10 m
   */
  public static ReportJointPositions from(List<? extends JointPosition> positions) {
    List<JointValue> values = new ArrayList<>();
    for (JointPosition position : positions) {
      try {
        values.add(JointValue.from(position));
      } catch (IllegalArgumentException refusal) {
        throw Fields.inJoint(values.size(), refusal);
      }
    }
    return new ReportJointPositions(values);
  }

  /**
   * The positions, as angles or offsets by the types of a manipulator's joints.
   *
   * @throws IllegalArgumentException if it has another number of joints
   */
  public List<JointPosition> toPositions(Manipulator manipulator) {
    List<Joint> joints = manipulator.joints();
    if (joints.size() != positions.size()) {
      throw new IllegalArgumentException(
          "the manipulator has "
              + joints.size()
              + " joints, but the message has "
              + positions.size());
    }
    List<JointPosition> typed = new ArrayList<>();
    for (int i = 0; i < joints.size(); i++) {
      JointValue value = positions.get(i);
      typed.add(joints.get(i) instanceof Joint.Revolute ? value.toAngle() : value.toOffset());
    }
    return List.copyOf(typed);
  }
}
