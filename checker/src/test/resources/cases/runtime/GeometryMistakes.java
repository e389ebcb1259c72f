import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;
import dev.plumbline.geometry.*;

/** The runtime's geometry refuses the wrong frame, unit and order. */
class GeometryMistakes {
  @Maps(from = L, to = NED) RigidTransform worldFromBody;
  @Maps(from = "lidar", to = L) RigidTransform bodyFromLidar;
  @Maps(from = L, to = NED) Quaternion attitude;
  @Maps(from = "lidar", to = L) Quaternion mount;
  @Frame(NED) Point3 worldPoint;
  @Frame(L) Point3 bodyPoint;
  @Si("m/s") @Frame(NED) Vector3 velocity;
  @Si("m/s") @Frame(L) Vector3 bodyVelocity;
  @Si("s") double dt;
  @Unit("deg") double degrees;
  @Unit("ft") double feet;

  void frames() {
    worldFromBody.apply(worldPoint); // error: frame
    bodyPoint = worldFromBody.apply(bodyPoint); // error: frame
    worldFromBody.inverse().apply(bodyPoint); // error: frame
    worldFromBody.rotation().apply(velocity); // error: frame
    bodyPoint = worldFromBody.origin(); // error: frame
    attitude.toMatrix().apply(velocity); // error: frame
    Quaternion.fromEuler(attitude.toEuler()).apply(velocity); // error: frame
    new RigidTransform(attitude, bodyPoint); // error: frame
    worldPoint.distanceTo(bodyPoint); // error: frame
    velocity.plus(bodyVelocity); // error: frame
    velocity.cross(bodyVelocity); // error: frame
    bodyVelocity = velocity.times(2); // error: frame
    bodyPoint = new Point3(worldPoint.x(), worldPoint.y(), 0); // error: frame
  }

  void order() {
    bodyFromLidar.compose(worldFromBody); // error: frame
    worldFromBody.andThen(bodyFromLidar); // error: frame
    mount.compose(attitude); // error: frame
    mount.toMatrix().compose(attitude.toMatrix()); // error: frame
    attitude = attitude.inverse(); // error: frame
    attitude.slerp(mount, 0.5); // error: frame
    Quaternion.squad(attitude, attitude, mount, attitude, 0.5); // error: frame
  }

  void units(@Si("rad/s") @Frame(L) Vector3 gyro) {
    worldPoint.plus(velocity); // error: unit
    velocity = velocity.times(dt); // error: unit
    worldPoint.plus(attitude.apply(bodyVelocity)); // error: unit
    new Point3(feet, 0, 0); // error: unit
    new EulerAngles(degrees, 0, 0); // error: unit
    degrees = attitude.toEuler().yaw(); // error: unit
    feet = worldPoint.distanceTo(Point3.ORIGIN); // error: unit
    attitude.slerp(attitude, dt); // error: unit
    Quaternion.fromRotationVector(gyro); // error: unit
    new Twist(gyro, bodyVelocity); // error: unit
  }

  void components(@Kind(QX) double x, @Kind(QY) double y, @Kind(QZ) double z, @Kind(QS) double w) {
    new Quaternion(x, y, z, w); // error: kind
    Quaternion.fromXyzw(attitude.s(), attitude.x(), attitude.y(), attitude.z()); // error: kind
  }

  void bulk(@Si("m") @Frame(L) double[] body, @Si("m") @Frame(NED) double[] world,
      @Unit("mm") double[] millimetres) {
    worldFromBody.applyToPoints(world, body); // error: frame
    worldFromBody.applyToPoints(millimetres, world); // error: unit
    attitude.applyToVectors(millimetres, world); // error: unit
  }

  void errors(@Si("m") @Frame(NED) Covariance3 position, @Si("m/s") @Frame(L) Covariance6 twist,
      @Si("m") double[] deviations) {
    position.rotatedBy(attitude); // error: frame
    feet = position.rms(); // error: unit
    @Si("m") double variance = position.get(0, 0); // error: unit
    position = Covariance3.fromRowMajor(deviations); // error: unit
    position = twist.rotatedBy(attitude).linear(); // error: unit
    twist.transferredBy(bodyFromLidar); // error: frame
    feet = Rms.of(deviations); // error: unit
  }
}
