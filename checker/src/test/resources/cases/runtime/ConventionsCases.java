import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;
import static dev.plumbline.conventions.AxisChange.*;

import dev.plumbline.annotations.*;
import dev.plumbline.conventions.*;
import dev.plumbline.geometry.*;

/** Changes of convention take only what they are for. */
class ConventionsCases {
  @Si("m/s") @Frame(NED) Vector3 ned;
  @Si("m/s") @Frame(ENU) Vector3 enu;
  @Maps(from = L, to = NED) Quaternion drdc;
  @Maps(from = FLU, to = ENU) Quaternion ros;
  @Si("rad") @Kind(HEADING) double heading;
  @Si("rad") @Kind(YAW_ENU) double yaw;

  void correct(@Frame(OPTICAL) Point3 pixel, @Frame(JAUS) Twist twist, Vector3 untagged, Rrfc4Pose flat) {
    enu = ENU_FROM_NED.apply(ned);
    ned = ENU_FROM_NED.inverse().apply(untagged);
    ros = ENU_FROM_NED.apply(drdc, FLU_FROM_L);
    drdc = Rep103.toDrdc(ros.toEuler()).toQuaternion();
    @Frame(L) Point3 seen = FLU_FROM_OPTICAL.andThen(L_FROM_FLU).apply(pixel);
    @Frame(FLU) Twist command = L_FROM_JAUS.andThen(FLU_FROM_L).apply(twist);
    @Maps(from = UDB_AVIATION_PLANE, to = UDB_AVIATION_EARTH) RotationMatrix rmat =
        UDB_AVIATION_EARTH_FROM_NED.apply(drdc, UDB_AVIATION_PLANE_FROM_L).toMatrix();
    yaw = Angles.yawFromHeading(Angles.headingOf(ned));
    heading = Angles.headingFromYaw(ros.toEuler().yaw());
    heading = Angles.wrapPositive(heading + 0.1);
    yaw = ByteCircular.fromRadians(yaw).toRadians();
    ros = new EulerAngles(yaw, 0, 0).toQuaternion();
    drdc = Rep103.toDrdc(flat.toRep103()).rotation();
  }

  void mistakes(@Unit("deg") double degrees, @Maps(from = L, to = NED) RigidTransform pose,
      @Maps(from = FLU, to = ENU) EulerCovariance errors, @Frame(ENU) Point3 point) {
    ENU_FROM_NED.apply(enu); // error: frame
    FLU_FROM_L.apply(ned); // error: frame
    FLU_FROM_L.apply(drdc, ENU_FROM_NED); // error: frame
    ros = ENU_FROM_NED.toQuaternion().compose(drdc); // error: frame
    ENU_FROM_NED.andThen(FLU_FROM_L); // error: frame
    Rep103.fromDrdc(ros); // error: frame
    Rep103.fromDrdc(errors); // error: frame
    errors.toWorld(drdc.toEuler()); // error: frame
    Angles.headingOf(enu); // error: frame
    Angles.yawFromHeading(yaw); // error: kind
    Angles.yawFromHeading(degrees); // error: unit
    yaw = Angles.wrap(heading); // error: kind
    yaw = ByteCircular.fromRadians(heading).toRadians(); // error: kind
    degrees = ByteCircular.fromRadians(yaw).steps(); // error: unit
    Rrfc4Pose.project(pose); // error: frame
    new Rrfc4Pose(point.x(), point.y(), 0); // error: frame
  }
}
