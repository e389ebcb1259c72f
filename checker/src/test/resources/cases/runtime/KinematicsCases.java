import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;
import dev.plumbline.geometry.*;
import dev.plumbline.kinematics.*;
import java.util.List;

/** A manipulator's parameters have units, and its pose has frames. */
class KinematicsCases {
  @Maps(from = "wrist", to = "base") Manipulator arm =
      new Manipulator(
          List.of(Joint.Revolute.continuous(0.3), new Joint.Prismatic(0, 0, 0.5)),
          List.of(new Link(0.4, Math.PI / 2)));
  @Maps(from = "base", to = L) RigidTransform mount;

  @Frame(L) Point3 correct(@Unit("deg") double slew, @Unit("mm") double reach, @Frame("wrist") Point3 tip) {
    var positions = List.of(new JointPosition.Angle(Math.toRadians(slew)), new JointPosition.Offset(reach / 1000));
    arm.forward(arm.positions(0.1, 0.2));
    return mount.compose(arm.forward(positions)).apply(tip);
  }

  void mistakes(@Unit("deg") double slew, @Si("m") double length, @Si("rad") double twist, List<JointPosition> at) {
    new JointPosition.Angle(slew); // error: unit
    new JointPosition.Offset(twist); // error: unit
    new Link(twist, length); // error: unit
    new Joint.Revolute(length, -slew, slew); // error: unit
    arm.forward(at).compose(mount); // error: frame
    @Frame(L) Point3 wrist = arm.forward(at).origin(); // error: frame
  }
}
