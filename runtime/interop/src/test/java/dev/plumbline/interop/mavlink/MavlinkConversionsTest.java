package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.pose.WorldPose;
import java.time.Instant;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class MavlinkConversionsTest {
  private static final Geoid GEOID = Geoid.constant(-30);
  private static final Vector3 RATE = new Vector3(0.25, 0.5, -1);

  private static GpsRawInt fix(long time, int type, int yaw) {
    return new GpsRawInt(
        time, type, 0.5, 1, 100, 1, 1, 0, 0, OptionalInt.empty(), 75, 0, 0, 0, 0, yaw);
  }

  @Test
  void theTwoHeightsStayApart() {
    assertThat(fix(0, 3, 0).toGeodetic()).hasValue(new Geodetic(0.5, 1, 75));
    assertThat(fix(0, 3, 0).toGeodetic(GEOID)).hasValue(new Geodetic(0.5, 1, 70));
    assertThat(fix(0, 2, 0).toGeodetic(GEOID)).isEmpty();
    assertThat(fix(0, 2, 0).toLatLon()).hasValue(new LatLon(0.5, 1));
    assertThat(fix(0, 1, 0).toLatLon()).isEmpty();
  }

  @Test
  void specialValuesAreHonoured() {
    assertThat(fix(0, 3, 0).heading()).isEmpty();
    assertThat(fix(0, 3, 65535).heading()).isEmpty();
    assertThat(fix(0, 3, 36000).heading()).hasValue(0.0);
    assertThat(fix(0, 3, 9000).heading()).hasValue(Math.PI / 2);
    assertThat(fix(689_065_000, 3, 0).toInstant()).isEmpty();
    assertThat(fix(1_683_220_541_055_000L, 3, 0).toInstant())
        .hasValue(Instant.ofEpochMilli(1_683_220_541_055L));
    assertThat(new SystemTime(0, 5).toInstant()).isEmpty();
    assertThat(new SystemTime(-1, 5).toInstant())
        .hasValue(Instant.ofEpochSecond(18_446_744_073_709L, 551_615_000));
  }

  @Test
  void aWorldPoseSurvivesTheWireEvenAtAPole() {
    Quaternion west = new EulerAngles(-Math.PI / 2, 0, 0).toQuaternion();
    GlobalPositionInt sent =
        GlobalPositionInt.of(1, new WorldPose(LatLon.ofDegrees(90, 10), 120, west), 100, RATE);
    GlobalPositionInt read = GlobalPositionIntCodec.decode(GlobalPositionIntCodec.encode(sent));
    assertThat(read.hdg()).isWithin(1e-12).of(1.5 * Math.PI);
    assertThat(read.relativeAlt()).isEqualTo(20.0);
    assertThat(read.velocity()).isEqualTo(RATE);
    assertThat(read.toGeodetic(GEOID).height()).isEqualTo(90.0);
    assertThat(read.toPose(west).place().latitudeDegrees()).isWithin(1e-12).of(90);
    assertThat(read.toPose(west).attitude().angleTo(west)).isLessThan(1e-12);
  }

  @Test
  void zerosAreNoFix() {
    assertThat(GlobalPositionIntCodec.decode(new byte[28]).hasFix()).isFalse();
    assertThat(new GlobalPositionInt(9, 0, 0, 3, 3, 1, 0, 0, 2).hasFix()).isFalse();
    assertThat(new GlobalPositionInt(9, 0, 1e-8, 0, 0, 0, 0, 0, 0).hasFix()).isTrue();
    assertThat(new GlobalPositionInt(9, -1e-8, 0, 0, 0, 0, 0, 0, 0).hasFix()).isTrue();
    GpsRawInt raw = GpsRawIntCodec.decode(new byte[52]);
    assertThat(raw.toLatLon()).isEmpty();
    assertThat(raw.toGeodetic()).isEmpty();
    assertThat(raw.toGeodetic(GEOID)).isEmpty();
    AttitudeQuaternion unset = AttitudeQuaternionCodec.decode(new byte[48]);
    assertThrows(IllegalArgumentException.class, unset::toQuaternion);
  }

  @Test
  void aHeadingNeverRoundsToAWholeTurn() {
    WorldPose pose =
        new WorldPose(new LatLon(0, 0), 0, new EulerAngles(-1e-6, 0, 0).toQuaternion());
    assertThat(GlobalPositionInt.of(0, pose, 0, RATE).hdg()).isEqualTo(0.0);
  }

  @Test
  void attitudesKeepTheirOrder() {
    EulerAngles angles = EulerAngles.fromRollPitchYaw(0.125, 0.25, 0.5);
    Attitude attitude = new Attitude(1, 0.125f, 0.25f, 0.5f, 0.25f, 0.5f, -1);
    assertThat(Attitude.of(1, angles, RATE)).isEqualTo(attitude);
    assertThat(attitude.toEuler()).isEqualTo(angles);
    assertThat(attitude.rate()).isEqualTo(RATE);
    AttitudeQuaternion level = new AttitudeQuaternion(1, 1, 0, 0, 0, 0.25f, 0.5f, -1, new float[4]);
    assertThat(AttitudeQuaternion.of(1, Quaternion.IDENTITY, RATE)).isEqualTo(level);
    assertThat(
            AttitudeQuaternion.of(1, angles.toQuaternion(), RATE)
                .toQuaternion()
                .angleTo(angles.toQuaternion()))
        .isLessThan(1e-6);
    assertThat(level.rate()).isEqualTo(RATE);
  }

  @Test
  void aLocalPositionMustFitFloats() {
    LocalPositionNed local = LocalPositionNed.of(1, new Point3(1, 2, 3), RATE);
    assertThat(local).isEqualTo(new LocalPositionNed(1, 1, 2, 3, 0.25f, 0.5f, -1));
    assertThat(local.toPose(Quaternion.IDENTITY).position()).isEqualTo(new Point3(1, 2, 3));
    assertThat(local.velocity()).isEqualTo(RATE);
    assertThrows(
        IllegalArgumentException.class, () -> LocalPositionNed.of(1, new Point3(1e39, 0, 0), RATE));
  }
}
