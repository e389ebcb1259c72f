package dev.plumbline.kinematics;

import static dev.plumbline.geometry.Checks.assertNear;
import static dev.plumbline.geometry.Checks.assertRefused;
import static dev.plumbline.geometry.Checks.transform;

import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.testing.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ManipulatorTest {
  private final Manipulator arm =
      new Manipulator(
          List.of(new Joint.Revolute(0.5, -2, 2), new Joint.Prismatic(0, 0, 1)),
          List.of(new Link(3, Math.PI / 2)));

  /** Each row is tried with every joint revolute, and with every joint prismatic. */
  @Test
  @Tag("vectors")
  void forwardKinematics() {
    Map<String, List<Vectors.Row>> chains = new HashMap<>();
    for (Vectors.Row row : Vectors.read("forward_kinematics.csv")) {
      chains.computeIfAbsent(row.text("chain"), unused -> new ArrayList<>()).add(row);
    }
    for (List<Vectors.Row> chain : chains.values()) {
      List<Link> links =
          chain.stream()
              .skip(1)
              .map(row -> new Link(row.number("a_ij_m"), row.number("alpha_ij_rad")))
              .toList();
      List<Joint> turning = new ArrayList<>();
      List<Joint> sliding = new ArrayList<>();
      for (Vectors.Row row : chain) {
        turning.add(Joint.Revolute.continuous(row.number("s_j_m")));
        sliding.add(new Joint.Prismatic(row.number("theta_j_rad"), -1e9, 1e9));
      }
      assertFollows(new Manipulator(turning, links), chain, "theta_j_rad");
      assertFollows(new Manipulator(sliding, links), chain, "s_j_m");
    }
  }

  private static void assertFollows(Manipulator arm, List<Vectors.Row> chain, String moving) {
    List<RigidTransform> frames =
        arm.frames(arm.positions(chain.stream().mapToDouble(row -> row.number(moving)).toArray()));
    for (int i = 0; i < chain.size(); i++) {
      assertNear(chain.get(i), frames.get(i), transform(chain.get(i), ""), 1e-12);
    }
  }

  @Test
  void aMixedArmReachesItsLimit() {
    // Slewed a quarter turn, the link lies along y, and its twist lays the slide along x.
    RigidTransform tip =
        arm.forward(List.of(new JointPosition.Angle(Math.PI / 2), new JointPosition.Offset(1)));
    assertNear("tip", tip.origin().toVector(), new Vector3(1, 3, 0.5), 1e-14);
  }

  @Test
  void badInputIsNamed() {
    assertRefused("joint 1 must", () -> arm.forward(arm.positions(2.1, 0)));
    assertRefused(
        "max=1.0] allows, but is Offset[metres=-0.1]", () -> arm.forward(arm.positions(0, -0.1)));
    JointPosition angle = new JointPosition.Angle(0);
    assertRefused("joint 2 must", () -> arm.forward(List.of(angle, angle)));
    assertRefused("positions must be 2", () -> arm.forward(List.of(angle)));
    assertRefused("joint 2 must be finite", () -> arm.positions(0, Double.NaN));
    assertRefused("links must be one fewer", () -> new Manipulator(arm.joints(), List.of()));
    assertRefused("at least 1", () -> new Manipulator(List.of(), List.of()));
    assertRefused("min must be at most max", () -> new Joint.Revolute(0, 1, -1));
    assertRefused("twist must be finite", () -> new Link(0, Double.NaN));
  }
}
