package dev.plumbline.interop.jaus;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.Math.PI;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Twist;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.kinematics.Joint;
import dev.plumbline.kinematics.JointPosition;
import dev.plumbline.kinematics.Link;
import dev.plumbline.kinematics.Manipulator;
import dev.plumbline.pose.LocalEulerPose;
import dev.plumbline.pose.WorldEulerPose;
import dev.plumbline.pose.WorldPose;
import dev.plumbline.time.JausDate;
import dev.plumbline.time.JausTime;
import dev.plumbline.wire.JausCodec;
import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JausConversionsTest {
  private static final Instant NOW = Instant.parse("2024-03-15T12:30:45.678Z");
  private static final EulerAngles ANGLES = new EulerAngles(1.5 * PI, 0.2, 0.1);
  private static final WorldEulerPose POSE =
      new WorldEulerPose(LatLon.ofDegrees(50.25, -110.75), 762, ANGLES);
  private static final Twist TWIST = new Twist(new Vector3(1, 2, 3), new Vector3(0.1, 0.2, 0.3));
  private static final LocalEulerPose LOCAL = new LocalEulerPose(new Point3(1, 2, 3), ANGLES);

  @Test
  void aWorldPoseSurvivesTheWire() {
    var report =
        echo(ReportGlobalPoseCodec.INSTANCE, ReportGlobalPose.from(POSE).at(NOW).withRms(2, 0.5));
    assertThat(report.roll().orElseThrow()).isWithin(5e-5).of(0.1);
    assertThat(report.yaw().orElseThrow()).isWithin(5e-5).of(-PI / 2);
    assertThat(report.positionRms().orElseThrow()).isWithin(1e-7).of(2);
    assertThat(report.toInstant(NOW.plusSeconds(86_400))).hasValue(NOW);
    WorldPose pose = report.toPose().orElseThrow();
    assertThat(pose.place().latitudeDegrees()).isWithin(1e-7).of(50.25);
    assertThat(pose.place().longitudeDegrees()).isWithin(1e-7).of(-110.75);
    assertThat(pose.elevation()).isWithin(1e-5).of(762);
    assertThat(pose.attitude().angleTo(Quaternion.fromEuler(ANGLES))).isLessThan(1e-4);
    assertThat(SetGlobalWaypoint.from(3, POSE).toEulerPose())
        .isEqualTo(ReportGlobalPose.from(POSE).toEulerPose());
  }

  @Test
  void thePolesCanBeSentAndWhatLiesBeyondIsNoPlace() {
    for (int latitude : new int[] {-90, 90}) {
      var pole = LatLon.ofDegrees(latitude, 180);
      assertThat(echo(SetGlobalWaypointCodec.INSTANCE, SetGlobalWaypoint.from(0, pole)).toPlace())
          .hasValue(pole);
    }
    assertThat(ReportGlobalPoseCodec.decode(JausPacketTest.hex("0300 00000080 00000000")).toPlace())
        .isEmpty();
  }

  @Test
  void aLocalPoseAndATwistKeepTheirAxes() {
    var local = ReportLocalPose.from(LOCAL.toQuaternion());
    assertThat(local.y()).hasValue(2.0);
    assertThat(local.pitch().orElseThrow()).isWithin(1e-12).of(0.2);
    assertThat(local.toPosition()).hasValue(LOCAL.position());
    assertThat(local.toPose().orElseThrow().attitude().angleTo(Quaternion.fromEuler(ANGLES)))
        .isLessThan(1e-9);
    var velocity = ReportVelocityState.from(TWIST);
    assertThat(velocity.velocityY()).hasValue(2.0);
    assertThat(velocity.yawRate()).hasValue(0.3);
    assertThat(velocity.toTwist()).hasValue(TWIST);
  }

  @Test
  void aReportCarriesWhatIsWantedAndAvailable() {
    var global = ReportGlobalPose.from(POSE).at(NOW).withRms(1, 1);
    var local = ReportLocalPose.from(LOCAL).at(NOW).withRms(1, 1);
    var velocity = ReportVelocityState.from(TWIST).at(NOW).withRms(1, 1);
    for (int bits = 0; bits < 1024; bits++) {
      assertThat(presence(ReportGlobalPoseCodec.encode(global.only(new QueryGlobalPose(bits)))))
          .isEqualTo(bits & 511);
      assertThat(presence(ReportLocalPoseCodec.encode(local.only(new QueryLocalPose(bits)))))
          .isEqualTo(bits & 511);
      assertThat(
              presence(
                  ReportVelocityStateCodec.encode(velocity.only(new QueryVelocityState(bits)))))
          .isEqualTo(bits & 511);
    }
    assertThat(
            presence(
                ReportGlobalPoseCodec.encode(
                    ReportGlobalPose.from(POSE).only(QueryGlobalPose.ALL))))
        .isEqualTo(0b111_0111);
    assertThat(presence(SetWrenchEffortCodec.encode(SetWrenchEffort.driving(1, 2, 3))))
        .isEqualTo(0b110_0001);
    assertThat(global.only(new QueryGlobalPose(0b11)).toPose()).isEmpty();
    assertThat(global.only(new QueryGlobalPose(0b11)).toPlace()).hasValue(POSE.place());
    assertThat(ReportTime.from(NOW).only(new QueryTime(1)))
        .isEqualTo(
            new ReportTime(Optional.of(new WireTime(15, 12, 30, 45, 678)), Optional.empty()));
  }

  @Test
  void lenientStampsHaveTheBitsOfStrictOnes() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      Instant instant = Instant.ofEpochMilli(random.nextLong(946_684_800_000L, 4_985_971_200_000L));
      ByteBuffer sent = ByteBuffer.wrap(ReportTimeCodec.encode(ReportTime.from(instant)));
      assertThat(sent.order(LITTLE_ENDIAN).getInt(1)).isEqualTo(JausTime.from(instant).bits());
      assertThat(sent.getShort(5)).isEqualTo(JausDate.from(instant).bits());
    }
  }

  @Test
  void anImpossibleStampIsKeptAsSentAndCostsNothingElse() {
    for (String stamp : List.of("00000000", "ffffffff")) {
      byte[] sent = JausPacketTest.hex("0301 00000000 00000000" + stamp);
      var report = ReportGlobalPoseCodec.decode(sent);
      assertThat(report.toPlace()).hasValue(new LatLon(0, 0));
      assertThat(report.toInstant(NOW)).isEmpty();
      assertThat(ReportGlobalPoseCodec.encode(report)).isEqualTo(sent);
    }
  }

  @Test
  void theClockNeedsTwoStampsThatAgree() {
    assertThat(echo(ReportTimeCodec.INSTANCE, ReportTime.from(NOW)).toInstant()).hasValue(NOW);
    for (WireDate date : List.of(new WireDate(2104, 0, 15), new WireDate(2024, 3, 16))) {
      var report =
          echo(
              ReportTimeCodec.INSTANCE,
              new ReportTime(Optional.of(WireTime.from(NOW)), Optional.of(date)));
      assertThat(report.date()).hasValue(date);
      assertThat(report.toInstant()).isEmpty();
      assertThat(report.toInstant(NOW)).hasValue(NOW);
    }
  }

  @Test
  void aManipulatorReachesTheSamePoseAfterTheWire() {
    var arm =
        new Manipulator(
            List.of(
                new Joint.Revolute(0.3, 0, 3),
                new Joint.Prismatic(-1, 0.1, 0.5),
                new Joint.Revolute(0, 0, 65.535)),
            List.of(new Link(0.4, -PI / 2), new Link(0.25, 1)));
    var mount = new RigidTransform(Quaternion.fromEuler(ANGLES), new Point3(1, -2, 0.5));
    var report =
        echo(
            ReportManipulatorSpecificationsCodec.INSTANCE,
            ReportManipulatorSpecifications.from(arm, mount, 1, 2, 3));
    assertThat(report.lastRange().maxVelocity()).isWithin(1e-12).of(3);
    List<JointPosition> positions = arm.positions(1, 0.2, 2);
    Manipulator read = report.toManipulator();
    var joints = echo(ReportJointPositionsCodec.INSTANCE, ReportJointPositions.from(positions));
    RigidTransform tip = report.toMount().compose(read.forward(joints.toPositions(read)));
    RigidTransform expected = mount.compose(arm.forward(positions));
    assertThat(tip.origin().minus(expected.origin()).norm()).isLessThan(1e-3);
    assertThat(tip.rotation().angleTo(expected.rotation())).isLessThan(1e-3);
  }

  /** The limits' bytes are those of OpenJAUS 3.3.0b, but for the unlimited joint's. */
  @ParameterizedTest
  @CsvSource({
    "-1, 1, 18fce803",
    "-3, -0.5, 48f40cfe",
    "-0.25, 0, 06ff0000",
    "-2, 40, 30f8409c",
    "35, 50, b88850c3",
    "0, 65.535, 0000ffff",
    "-0.0004, 1, 0000e803",
    "-Infinity, Infinity, 0080ff7f"
  })
  void limitsKeepTheirSigns(double min, double max, String bytes) {
    for (Joint joint : List.of(new Joint.Revolute(0, min, max), new Joint.Prismatic(0, min, max))) {
      byte[] data = ReportManipulatorSpecificationsCodec.encode(specify(joint));
      assertThat(HexFormat.of().formatHex(data, 4, 8)).isEqualTo(bytes);
      Joint read =
          ReportManipulatorSpecificationsCodec.decode(data).toManipulator().joints().get(0);
      double rounded = Math.rint(min * 1000) / 1000 + 0.0;
      assertThat(read)
          .isEqualTo(
              joint instanceof Joint.Revolute
                  ? new Joint.Revolute(0, rounded, max)
                  : new Joint.Prismatic(0, rounded, max));
    }
  }

  @ParameterizedTest
  @CsvSource({"-33, 0", "-30, -29", "-30, 40", "60, 61", "0, Infinity", "-Infinity, 0"})
  void limitsThatWouldNotReadBackAreRefused(double min, double max) {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> specify(new Joint.Revolute(0, min, max))))
        .hasMessageThat()
        .startsWith("joint 1: ");
  }

  private static ReportManipulatorSpecifications specify(Joint joint) {
    return ReportManipulatorSpecifications.from(
        new Manipulator(List.of(joint), List.of()), RigidTransform.IDENTITY, 1);
  }

  @Test
  void whatJausCannotSendIsRefusedByJoint() {
    var arm =
        new Manipulator(
            List.of(new Joint.Revolute(0, 0, 1), new Joint.Revolute(-1, 0, 1)),
            List.of(new Link(1, 0)));
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> ReportManipulatorSpecifications.from(arm, RigidTransform.IDENTITY, 1, 1)))
        .hasMessageThat()
        .isEqualTo("joint 2: offset must be from 0 to 65.535 in JAUS, but is -1.0");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> ReportJointPositions.from(arm.positions(0, 26))))
        .hasMessageThat()
        .startsWith("joint 2: 26.0");
    assertThrows(
        IllegalArgumentException.class,
        () -> ReportJointPositions.from(List.of(new JointPosition.Angle(0))).toPositions(arm));
    assertThrows(
        MalformedMessageException.class, () -> ReportJointPositionsCodec.decode(new byte[1]));
  }

  private static <T> T echo(JausCodec<T> codec, T message) {
    return codec.decode(codec.encode(message));
  }

  private static int presence(byte[] data) {
    return (data[0] & 255) | ((data[1] & 255) << 8);
  }
}
