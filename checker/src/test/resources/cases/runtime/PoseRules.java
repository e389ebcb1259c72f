import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;
import dev.plumbline.geodesy.*;
import dev.plumbline.geometry.*;
import dev.plumbline.pose.*;
import java.util.List;

/** The checker follows frames and heights through poses. */
class PoseRules {
  @StandardInterface
  public interface Localizer {
    WorldPose world();

    UtmPose utm();

    MgrsPose mgrs();

    List<WorldEulerPose> track(UtmEulerPose from, MgrsEulerPose to);

    @Frame(L) LocalPose leader();

    @Frame(JAUS) LocalEulerPose tool();

    LocalPose anywhere();

    @Frame(ENU) LocalPose odometry(); // error: interface
  }

  @StandardInterface(Profile.ROS)
  public interface RosNode {
    WorldPose world(); // error: interface
  }

  Geoid geoid = Geoid.constant(-17.9);
  @Maps(from = L, to = W) Quaternion attitude;
  @Frame(NED) LocalPose inNed;
  @Frame("map") LocalPose onMap;
  @Maps(from = NED, to = "map") RigidTransform mapFromNed;
  @Frame(L) Point3 antenna;

  void correct(WorldPose own, WorldPose other, TangentPlane plane, double[] jaus) {
    own = new WorldPose(own.place(), own.elevation() + 2, attitude);
    own = new WorldPose(own.place(), 0, new EulerAngles(1, 0, 0).toQuaternion());
    inNed = own.toNed(plane, geoid);
    onMap = inNed.in(mapFromNed).toEuler().toQuaternion();
    onMap = LocalPose.of(mapFromNed.compose(inNed.toTransform()));
    onMap = LocalEulerPose.fromJausVector(jaus).toQuaternion();
    inNed = new LocalPose(plane.toNed(own.position(geoid)), inNed.attitude());
    antenna = other.seenFrom(own, geoid).position();
    other = own.locate(inNed.seenFrom(inNed), geoid);
    plane.fromNed(inNed.toTransform().apply(antenna));
    @Si("m") @Frame(W) Vector3 arm = own.toUtm().attitude().apply(antenna.toVector());
  }

  void mistakes(WorldPose own, Geodetic fix, TangentPlane plane) {
    new WorldPose(fix.place(), fix.height(), attitude); // error: kind
    Geodetic.of(own.place(), own.elevation()).toEcef(); // error: kind
    new WorldPose(own.place(), 0, attitude.inverse()); // error: frame
    WorldPose.of(fix, inNed.attitude(), geoid); // error: frame
    new LocalPose(plane.toEnu(fix), inNed.attitude()); // error: frame
    onMap = inNed.toEuler().toQuaternion(); // error: frame
    onMap.in(mapFromNed); // error: frame
    onMap.seenFrom(inNed); // error: frame
    own.locate(inNed, geoid); // error: frame
    WorldPose.fromNed(own.toEcef(geoid), plane, geoid); // error: frame
    inNed.toTransform().apply(inNed.position()); // error: frame
    LocalPose.of(inNed.toTransform().inverse()); // error: frame
  }
}
