package dev.plumbline.kinematics;

import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.internal.Require;
import java.util.ArrayList;
import java.util.List;

/**
 * A chain of joints with a link between each pair, tagged from its last joint's frame to its base:
 * {@code @Maps(from = "wrist", to = "base") Manipulator}.
 *
 * <p>The base's z is the first joint's axis. Each link and the joint after it multiply on {@code
 * Rx(twist) Tx(length) Rz(angle) Tz(offset)}, which is the modified Denavit-Hartenberg form, not
 * the classic one. Messages count joints from 1, as JAUS does.
 *
 * @param joints one or more, from the base outward
 * @param links one fewer than the joints
 */
@Maps(from = "$A", to = "$B")
public record Manipulator(List<Joint> joints, List<Link> links) {
  /** Copies the lists, and refuses sizes that do not make a chain. */
  public Manipulator {
    joints = List.copyOf(joints);
    links = List.copyOf(links);
    if (joints.isEmpty()) {
      throw Require.refusal("the number of joints", "at least 1", 0);
    }
    if (links.size() != joints.size() - 1) {
      throw Require.refusal(
          "the number of links", "one fewer than the " + joints.size() + " joints", links.size());
    }
  }

  /**
   * Reads plain numbers as a JAUS message lists them: radians for each revolute joint, and metres
   * for each prismatic one. The checker cannot see these units.
   */
  public List<JointPosition> positions(double... values) {
    requireOneForEachJoint(values.length);
    List<JointPosition> positions = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double value = Require.finite("joint " + (i + 1), values[i]);
      positions.add(
          joints.get(i) instanceof Joint.Revolute
              ? new JointPosition.Angle(value)
              : new JointPosition.Offset(value));
    }
    return List.copyOf(positions);
  }

  /**
   * The last joint's pose in the base frame. Compose it with the mount and the tool.
   *
   * @throws IllegalArgumentException unless each joint has a position that it {@link Joint#allows}
   */
  public @Maps(from = "$A", to = "$B") RigidTransform forward(
      List<? extends JointPosition> positions) {
    return frames(positions).get(joints.size() - 1);
  }

  /** Every joint's pose in the base frame, with positions checked as by {@link #forward}. */
  public List<RigidTransform> frames(List<? extends JointPosition> positions) {
    requireOneForEachJoint(positions.size());
    List<RigidTransform> frames = new ArrayList<>();
    RigidTransform pose = RigidTransform.IDENTITY;
    for (int i = 0; i < joints.size(); i++) {
      if (i > 0) {
        Link link = links.get(i - 1);
        pose = pose.compose(screw(new Vector3(1, 0, 0), link.twist(), link.length()));
      }
      pose = pose.compose(across(i, positions.get(i)));
      frames.add(pose);
    }
    return List.copyOf(frames);
  }

  private RigidTransform across(int index, JointPosition position) {
    Joint joint = joints.get(index);
    if (joint.allows(position)) {
      Vector3 axis = new Vector3(0, 0, 1);
      if (joint instanceof Joint.Revolute turns && position instanceof JointPosition.Angle at) {
        return screw(axis, at.radians(), turns.offset());
      }
      if (joint instanceof Joint.Prismatic slides && position instanceof JointPosition.Offset at) {
        return screw(axis, slides.angle(), at.metres());
      }
    }
    throw Require.refusal(
        "joint " + (index + 1), "at a position that " + joint + " allows", position);
  }

  private static RigidTransform screw(
      Vector3 axis, @Si("rad") double angle, @Si("m") double distance) {
    return new RigidTransform(
        Quaternion.fromAxisAngle(axis, angle), Point3.at(axis.times(distance)));
  }

  private void requireOneForEachJoint(int count) {
    if (count != joints.size()) {
      throw Require.refusal("the number of positions", joints.size() + ", one a joint", count);
    }
  }
}
