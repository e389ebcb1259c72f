package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.annotations.WireFormat.MAVLINK;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.wire.MalformedMessageException;
import dev.plumbline.wire.MavlinkCodec;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class MavlinkFramesTest {
  static final Heartbeat BEAT = new Heartbeat(2, 3, 81, 4, 4, 3);
  static final MavlinkHeader V1 = new MavlinkHeader(MavlinkVersion.V1, 0, 1, 1);
  static final MavlinkHeader V2 = new MavlinkHeader(MavlinkVersion.V2, 0, 1, 1);

  enum Valve {
    SHUT,
    OPEN
  }

  @Message(format = MAVLINK, id = 0xABCDEF)
  record Pump(Valve valve, @Wire(length = 254) String note) {}

  static final MavlinkCodec<Pump> PUMP = MavlinkFramesTest_PumpCodec.INSTANCE;

  /** A changed frame with its checksum put right. */
  static byte[] resealed(byte[] frame, int index, int value, MavlinkCodec<?> codec) {
    ByteBuffer bytes =
        ByteBuffer.wrap(frame.clone()).order(ByteOrder.LITTLE_ENDIAN).put(index, (byte) value);
    int end = Layout.unsignedSize(bytes, 0) - 2;
    return bytes.putShort(end, (short) Checksum.of(bytes, 1, end, codec.crcExtra())).array();
  }

  private static MalformedMessageException refusal(byte[] frame) {
    return assertThrows(
        MalformedMessageException.class,
        () -> MavlinkDialect.COMMON.with(PUMP).decode(ByteBuffer.wrap(frame)));
  }

  @Test
  void theChecksumHasItsCheckValue() {
    assertThat(
            Checksum.of(ByteBuffer.wrap("12345678".getBytes(StandardCharsets.US_ASCII)), 0, 8, '9'))
        .isEqualTo(0x6F91);
  }

  @Test
  void aMessageOfYourOwnTravelsInVersion2Only() {
    Pump pump = new Pump(Valve.OPEN, "x".repeat(254));
    byte[] bytes = MavlinkFrames.encode(V2, PUMP, pump);
    assertThat(HexFormat.of().formatHex(bytes)).startsWith("fdff0000000101efcdab0178");
    assertThat(MavlinkDialect.COMMON.with(PUMP).decode(ByteBuffer.wrap(bytes)).message())
        .isEqualTo(pump);
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> MavlinkFrames.encode(V1, PUMP, pump)))
        .hasMessageThat()
        .contains("needs MAVLink 2");
    assertThat(
            assertThrows(
                    MalformedMessageException.class,
                    () -> MavlinkFrames.decode(HeartbeatCodec.INSTANCE, ByteBuffer.wrap(bytes)))
                .field())
        .isEqualTo("msgid");
  }

  @Test
  void version1LeavesOutExtensions() {
    GpsRawInt fix = GpsRawInt.of(0, new Geodetic(0, 0, 50), Geoid.constant(20));
    GpsRawInt read =
        MavlinkFrames.decode(
                GpsRawIntCodec.INSTANCE,
                ByteBuffer.wrap(MavlinkFrames.encode(V1, GpsRawIntCodec.INSTANCE, fix)))
            .message();
    assertThat(read.alt()).isEqualTo(30.0);
    assertThat(read.toGeodetic()).isEmpty();
  }

  @Test
  void aBufferNeedsRoomOnlyForWhatIsSent() {
    Pump pump = new Pump(Valve.SHUT, "");
    ByteBuffer out = ByteBuffer.allocateDirect(15).position(2);
    MavlinkFrames.encode(V2, PUMP, pump, out);
    assertThat(MavlinkFrames.decode(PUMP, out.flip().position(2)).message()).isEqualTo(pump);
    out.position(3);
    assertThat(
            assertThrows(
                BufferOverflowException.class, () -> MavlinkFrames.encode(V2, PUMP, pump, out)))
        .hasMessageThat()
        .contains("needs 13 bytes");
    assertThat(out.position()).isEqualTo(3);
  }

  @Test
  void aValueThatDoesNotFitLeavesThePosition() {
    ByteBuffer out = ByteBuffer.allocate(64).position(5);
    assertThrows(
        IllegalArgumentException.class,
        () ->
            MavlinkFrames.encode(
                V2, HeartbeatCodec.INSTANCE, new Heartbeat(256, 0, 0, 0, 0, 3), out));
    assertThat(out.position()).isEqualTo(5);
  }

  @Test
  void onlyIncompatibilityFlagsMustBeKnown() {
    byte[] frame = MavlinkFrames.encode(V2, HeartbeatCodec.INSTANCE, BEAT);
    assertThat(refusal(resealed(frame, 2, 2, HeartbeatCodec.INSTANCE)).field())
        .isEqualTo("incompat_flags");
    assertThat(
            MavlinkDialect.COMMON
                .decode(ByteBuffer.wrap(resealed(frame, 3, 0xFF, HeartbeatCodec.INSTANCE)))
                .message())
        .isEqualTo(BEAT);
  }

  @Test
  void version2TakesAnyLengthAndVersion1NeedsTheBase() {
    byte[] frame = Arrays.copyOf(MavlinkFrames.encode(V2, HeartbeatCodec.INSTANCE, BEAT), 40);
    assertThat(
            MavlinkDialect.COMMON
                .decode(ByteBuffer.wrap(resealed(frame, 1, 20, HeartbeatCodec.INSTANCE)))
                .message())
        .isEqualTo(BEAT);
    assertThat(
            MavlinkDialect.COMMON
                .decode(ByteBuffer.wrap(resealed(frame, 1, 0, HeartbeatCodec.INSTANCE)))
                .message())
        .isEqualTo(new Heartbeat(0, 0, 0, 0, 0, 0));
    assertThat(
            refusal(
                    resealed(
                        MavlinkFrames.encode(V1, HeartbeatCodec.INSTANCE, BEAT),
                        1,
                        8,
                        HeartbeatCodec.INSTANCE))
                .field())
        .isEqualTo("len");
  }

  @Test
  void aFaultInThePayloadIsPlacedInTheFrame() {
    MalformedMessageException e =
        refusal(resealed(MavlinkFrames.encode(V2, PUMP, new Pump(Valve.OPEN, "")), 10, 9, PUMP));
    assertThat(e).hasMessageThat().startsWith("PUMP.valve at byte 10: ");
  }
}
