import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;
import dev.plumbline.geometry.*;
import java.util.*;

/** Ordinary navigation code on the runtime's geometry gets no errors. */
class GeometryCorrect {
  static final @Si("m/s^2") @Frame(NED) Vector3 GRAVITY = new Vector3(0, 0, 9.80665);
  static final @Maps(from = "lidar", to = L) RigidTransform MOUNT =
      new RigidTransform(new EulerAngles(0, Math.toRadians(-10), 0).toQuaternion(), new Point3(1.2, 0, -0.8));

  @Maps(from = L, to = NED) Quaternion attitude = Quaternion.IDENTITY;
  @Frame(NED) Point3 position = Point3.ORIGIN;
  @Si("m/s") @Frame(NED) Vector3 velocity = Vector3.ZERO;

  void strapdown(@Si("rad/s") @Frame(L) Vector3 gyro, @Si("m/s^2") @Frame(L) Vector3 force, @Si("s") double dt) {
    attitude = attitude.compose(Quaternion.fromRotationVector(gyro.times(dt)));
    Vector3 acceleration = attitude.apply(force).plus(GRAVITY);
    position = position.plus(velocity.times(dt)).plus(acceleration.times(0.5 * dt * dt));
    velocity = velocity.plus(acceleration.times(dt));
    velocity = velocity.times(0.99).plus(velocity.dividedBy(100));
  }

  @Maps(from = L, to = NED) RigidTransform pose() {
    return new RigidTransform(attitude, position);
  }

  List<@Frame(NED) Point3> map(List<@Frame("lidar") Point3> scan) {
    RigidTransform worldFromLidar = pose().compose(MOUNT);
    List<@Frame(NED) Point3> points = new ArrayList<>();
    for (Point3 hit : scan) {
      points.add(worldFromLidar.apply(hit));
    }
    points.sort(Comparator.comparingDouble(position::distanceTo));
    return scan.stream().map(MOUNT.andThen(pose())::apply).toList();
  }

  void bulk(@Si("m") @Frame("lidar") double[] scan, @Si("m") @Frame(NED) double[] map, double[] scratch) {
    pose().compose(MOUNT).applyToPoints(scan, map);
    MOUNT.applyToPoints(scratch, scratch);
  }

  @Si("m/s") @Frame(L) Vector3 pursue(@Frame(NED) Point3 goal, @Si("m/s") double speed, @Si("1/s") double gain) {
    Vector3 ahead = pose().inverse().apply(goal).toVector();
    return ahead.norm() > 5 ? ahead.direction().times(speed) : ahead.times(gain);
  }

  @Si("m/s") @Frame(NED) Vector3 differentiate(@Frame(NED) Point3 before, @Si("s") double dt) {
    return position.minus(before).dividedBy(dt);
  }

  @Si("rad/s") Vector3 rate(@Maps(from = L, to = NED) Quaternion before, @Si("s") double dt) {
    return before.inverse().compose(attitude).toRotationVector().dividedBy(dt);
  }

  void smooth(@Maps(from = L, to = NED) Quaternion measured, @Si("s") double dt, @Si("s") double lag) {
    attitude = attitude.slerp(measured, dt / (dt + lag));
    EulerAngles angles = attitude.toEuler();
    attitude = Quaternion.fromEuler(new EulerAngles(angles.yaw(), 0, 0));
    attitude = Quaternion.fromXyzw(measured.x(), measured.y(), measured.z(), measured.s());
    attitude = new Quaternion(-measured.s(), -measured.x(), -measured.y(), -measured.z());
    attitude = new Quaternion(Math.cos(angles.yaw() / 2), 0, 0, Math.sin(angles.yaw() / 2));
  }

  @Si("N*m") @Frame(L) Vector3 torque(@Si("m") @Frame(L) Vector3 arm, @Si("N") @Frame(L) Vector3 force) {
    return arm.cross(force);
  }

  @Si("rad") double between(@Si("m") @Frame(NED) Vector3 path) {
    return Math.acos(path.dot(velocity) / (path.norm() * velocity.norm()));
  }

  @Si("m") @Frame(NED) Vector3 convert(@Unit("ft") @Frame(NED) Vector3 feet) {
    return feet.times(0.3048);
  }

  @Si("rad/s") @Frame(L) Vector3 gyro(@Unit("deg/s") @Frame(L) Vector3 raw) {
    return new Vector3(Math.toRadians(raw.x()), Math.toRadians(raw.y()), Math.toRadians(raw.z()));
  }

  @Si("m") double accuracy(@Si("m") double horizontal, @Si("m") double vertical, @Si("m^2") double[] raw) {
    @Si("m") @Frame(NED) Covariance3 fix = Covariance3.fromDeviations(horizontal, horizontal, vertical);
    fix = Covariance3.fromRowMajor(raw);
    @Si("rad") Covariance3 tilt = Covariance3.fromDeviations(0.01, 0.01, 0.1);
    @Si("rad") double spread = Covariance6.of(fix, tilt).angular().rms();
    return Math.max(fix.rotatedBy(attitude.inverse()).rms(), Math.sqrt(fix.get(0, 0) + fix.get(1, 1)));
  }

  @Frame(L) Twist odometry(@Frame("lidar") Twist seen, @Si("m/s") @Frame("lidar") Covariance6 errors) {
    @Si("rad/s") @Frame(L) Covariance3 spin = errors.transferredBy(MOUNT).angular();
    return MOUNT.transfer(seen);
  }

  static Point3 untagged(RigidTransform a, RigidTransform b, Point3 p, Vector3 v) {
    return a.compose(b).andThen(a.inverse()).apply(b.apply(p).plus(v.cross(v).times(3)));
  }
}
