package dev.plumbline.interop.rrfc4;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.conventions.Rrfc4Pose;
import dev.plumbline.geometry.Point3;
import dev.plumbline.interop.testing.Allocations;
import dev.plumbline.interop.testing.Fuzz;
import dev.plumbline.pose.LocalPose;
import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class Pose2DTest {
  private static final Pose2D POSE = new Pose2D(new Rrfc4Pose(1, 2, 0.5));
  private static final byte[] WIRE = HexFormat.of().parseHex("0000803f000000400000003f");
  private static final byte[] LOG = HexFormat.of().parseHex("706f736532640000803f000000400000003f");

  @Test
  void bothFormsHaveTheirBytes() {
    assertThat(Pose2DCodec.encode(POSE)).isEqualTo(WIRE);
    assertThat(Pose2DCodec.decode(WIRE)).isEqualTo(POSE);
    assertThat(Pose2DRecordCodec.encode(new Pose2DRecord(POSE))).isEqualTo(LOG);
    assertThat(Pose2DRecordCodec.decode(LOG).entry()).isEqualTo(POSE);
  }

  @Test
  void theAngleOnTheWireIsWithinHalfATurn() {
    for (double angle : new double[] {Math.PI, -Math.PI, -Math.PI + 1e-9, 3 * Math.PI, 7, -100}) {
      byte[] bytes = Pose2DCodec.encode(new Pose2D(new Rrfc4Pose(0, 0, angle)));
      double sent = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getFloat(8);
      assertThat(Math.abs(sent)).isLessThan(Math.PI);
      assertThat(Math.IEEEremainder(sent - angle, 2 * Math.PI)).isWithin(2e-7).of(0);
    }
  }

  @Test
  void anyFiniteAngleIsRead() {
    ByteBuffer bytes = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(Pose2DCodec.decode(bytes.putFloat(8, 7).array()).pose().a())
        .isWithin(1e-12)
        .of(7 - 2 * Math.PI);
    bytes.putFloat(8, Float.NaN);
    assertThrows(MalformedMessageException.class, () -> Pose2DCodec.decode(bytes));
  }

  @Test
  void xIsEastAndYIsSouth() {
    LocalPose pose = POSE.toLocalPose();
    assertThat(pose.position().distanceTo(new Point3(-2, 1, 0))).isLessThan(1e-12);
    assertThat(pose.attitude().toEuler().yaw()).isWithin(1e-12).of(Math.PI / 2 - 0.5);
    assertThat(Pose2DCodec.encode(Pose2D.project(pose))).isEqualTo(WIRE);
  }

  @Test
  void damagedBytesAreRefusedCleanly() {
    assertThat(Fuzz.decoder(Pose2DCodec.INSTANCE, List.of(WIRE))).isGreaterThan(0);
    assertThat(Fuzz.decoder(Pose2DRecordCodec.INSTANCE, List.of(LOG))).isGreaterThan(0);
  }

  @Test
  void encodingAllocatesNothing() {
    Pose2DRecord entry = new Pose2DRecord(POSE);
    Allocations.assertNone("the wire form", out -> Pose2DCodec.encode(POSE, out));
    Allocations.assertNone("the log form", out -> Pose2DRecordCodec.encode(entry, out));
  }
}
