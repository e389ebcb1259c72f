package dev.plumbline.interop.ros;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.Covariance3;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.Twist;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.interop.ros2.Header;
import dev.plumbline.interop.ros2.Imu;
import dev.plumbline.interop.ros2.NavSatFix;
import dev.plumbline.interop.ros2.Odometry;
import dev.plumbline.interop.ros2.Temperature;
import dev.plumbline.interop.ros2.Time;
import dev.plumbline.interop.testing.Allocations;
import dev.plumbline.pose.LocalPose;
import dev.plumbline.time.Timestamp;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class RosConversionsTest {
  private static final Header HEADER = new Header(new Time(-2, 999_999_999), "base");
  private static final double HALF = Math.sqrt(0.5);

  /** At (1, 2, 3) in ENU, facing north. */
  private static final RosPose POSE =
      new RosPose(new RosPoint(1, 2, 3), new RosQuaternion(0, 0, HALF, HALF));

  @Test
  void aPoseChangesBothOfItsFrames() {
    LocalPose ned = RosPose.toNed(POSE);
    assertThat(ned.position()).isEqualTo(new Point3(2, 1, -3));
    assertThat(ned.attitude().angleTo(Quaternion.IDENTITY)).isLessThan(1e-12);
    RosPose back = RosPose.fromNed(ned);
    assertThat(back.position()).isEqualTo(POSE.position());
    assertThat(back.orientation().toQuaternion().angleTo(new Quaternion(HALF, 0, 0, HALF)))
        .isLessThan(1e-12);
  }

  @Test
  void aTransformTakesTheChildToTheParent() {
    RosTransform transform = RosTransform.of(POSE.toTransform());
    assertThat(transform.translation()).isEqualTo(new RosVector3(1, 2, 3));
    assertThat(transform.toTransform().apply(new Point3(1, 0, 0)).distanceTo(new Point3(1, 3, 3)))
        .isLessThan(1e-12);
  }

  @Test
  void odometryMovesAlongTheChildsAxes() {
    Twist ahead = new Twist(new Vector3(2, 0, 0), new Vector3(0, 0, 0.5));
    RosCovariance6 zeros = new RosCovariance6(new double[36]);
    Odometry odometry =
        new Odometry(
            HEADER,
            "child",
            new PoseWithCovariance(POSE, zeros),
            new TwistWithCovariance(RosTwist.of(ahead), zeros));
    assertThat(odometry.toTwist()).isEqualTo(ahead);
    assertThat(odometry.toParentTwist().linear().y()).isWithin(1e-12).of(2);
    assertThat(RosCovariance6.of(zeros.toCovariance())).isEqualTo(zeros);
  }

  @Test
  void anImuIgnoresWhatItDoesNotMeasure() {
    RosVector3 up = new RosVector3(0, 0, 9.8);
    Imu imu =
        new Imu(
            HEADER,
            new RosQuaternion(0, 0, 0, 0),
            RosCovariance3.absent(),
            up,
            RosCovariance3.absent(),
            up,
            RosCovariance3.unknown());
    assertThat(imu.attitude()).isEmpty();
    assertThat(imu.rate()).isEmpty();
    assertThat(imu.specificForce()).hasValue(new Vector3(0, 0, 9.8));
    assertThat(imu.linearAccelerationCovariance().toCovariance()).isEmpty();
    assertThat(imu.orientationCovariance().toCovariance()).isEmpty();
    assertThrows(IllegalArgumentException.class, imu.orientation()::toQuaternion);
  }

  @Test
  void aFixIsInDegreesAboveTheEllipsoid() {
    NavSatFix fix =
        NavSatFix.of(HEADER, new NavSatStatus(0, 1), new Geodetic(Math.PI / 4, -Math.PI / 2, 12));
    assertThat(fix.latitude()).isWithin(1e-12).of(45);
    assertThat(fix.longitude()).isWithin(1e-12).of(-90);
    assertThat(fix.toGeodetic()).hasValue(new Geodetic(Math.PI / 4, -Math.PI / 2, 12));
    assertThat(fix.toCovariance()).isEmpty();
    assertThat(
            fix.withCovariance(Covariance3.fromDeviations(1, 2, 3))
                .toCovariance()
                .orElseThrow()
                .get(1, 1))
        .isEqualTo(4.0);
  }

  @Test
  void withoutAFixThereAreNoErrorsOfAPosition() {
    NavSatFix lost = NavSatFix.of(HEADER, new NavSatStatus(-1, 1), new Geodetic(0, 0, 0));
    assertThat(lost.withCovariance(Covariance3.fromDeviations(1, 2, 3)).toCovariance()).isEmpty();
  }

  @Test
  void unknownValuesAreEmpty() {
    NavSatFix flat =
        new NavSatFix(
            HEADER, new NavSatStatus(0, 1), 1, 2, Double.NaN, RosCovariance3.unknown(), 0);
    assertThat(flat.toLatLon()).hasValue(LatLon.ofDegrees(1, 2));
    assertThat(flat.toGeodetic()).isEmpty();
    assertThat(NavSatFix.of(HEADER, new NavSatStatus(-1, 1), new Geodetic(0, 0, 0)).toLatLon())
        .isEmpty();
    assertThat(new Temperature(HEADER, 20, 0).knownVariance()).isEmpty();
    assertThat(new Temperature(HEADER, 20, 0.25).knownVariance()).hasValue(0.25);
  }

  @Test
  void stampsKeepToTheirRanges() {
    assertThat(HEADER.toTimestamp()).isEqualTo(new Timestamp(-2, 999_999));
    assertThat(Time.from(HEADER.toInstant())).isEqualTo(HEADER.stamp());
    Instant late = Instant.ofEpochSecond(1L << 31, 5);
    assertThrows(IllegalArgumentException.class, () -> Time.from(late));
    assertThat(dev.plumbline.interop.ros1.Time.from(late).toInstant()).isEqualTo(late);
    assertThrows(
        IllegalArgumentException.class,
        () -> dev.plumbline.interop.ros1.Time.from(HEADER.toInstant()));
  }

  @Test
  void aTwistIsEncodedWithoutAllocating() {
    Twist twist = new Twist(new Vector3(1, 2, 3), new Vector3(4, 5, 6));
    var one = dev.plumbline.interop.ros1.Twist.of(twist);
    var two = dev.plumbline.interop.ros2.Twist.of(twist);
    assertThat(one.toTwist()).isEqualTo(twist);
    assertThat(two.toTwist()).isEqualTo(twist);
    Allocations.assertNone("ROS 1", out -> dev.plumbline.interop.ros1.TwistCodec.encode(one, out));
    Allocations.assertNone("ROS 2", out -> dev.plumbline.interop.ros2.TwistCodec.encode(two, out));
  }
}
