package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MavlinkSigningTest {
  private static final byte[] KEY = new byte[32];
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
  private final MavlinkVerifier verifier = new MavlinkVerifier(KEY, NOW);

  private static byte[] signed(int stream, long seconds) {
    MavlinkHeader header = new MavlinkHeader(MavlinkVersion.V2, 0, stream >> 8, 1);
    return new MavlinkSigner(KEY, stream & 255, () -> NOW.plusSeconds(seconds))
        .encode(header, HeartbeatCodec.INSTANCE, MavlinkFramesTest.BEAT);
  }

  private void accepts(byte[] frame) {
    assertThat(MavlinkDialect.COMMON.decode(ByteBuffer.wrap(frame), verifier).signature())
        .isPresent();
  }

  private void refuses(byte[] frame, String reason) {
    assertThat(
            assertThrows(
                MalformedMessageException.class,
                () -> MavlinkDialect.COMMON.decode(ByteBuffer.wrap(frame), verifier)))
        .hasMessageThat()
        .contains(reason);
  }

  @Test
  void timestampsIncreaseWhileTheClockStandsStill() {
    MavlinkSigner signer = new MavlinkSigner(KEY, 0, () -> NOW);
    for (int i = 0; i < 3; i++) {
      accepts(signer.encode(MavlinkFramesTest.V2, HeartbeatCodec.INSTANCE, MavlinkFramesTest.BEAT));
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> signer.encode(MavlinkFramesTest.V1, HeartbeatCodec.INSTANCE, MavlinkFramesTest.BEAT));
  }

  @Test
  void replaysAreRefusedForEachStream() {
    accepts(signed(0, 5));
    refuses(signed(0, 5), "not after");
    refuses(signed(0, 4), "not after");
    accepts(signed(1, -55));
    refuses(signed(2, -56), "over a minute");
  }

  @Test
  void aChangedFrameIsRefusedAndUsesUpNothing() {
    byte[] frame = signed(0, 0);
    for (int i = frame.length - 13; i < frame.length; i++) {
      byte[] changed = frame.clone();
      changed[i] ^= 0x40;
      refuses(changed, "another key");
    }
    refuses(MavlinkFramesTest.resealed(frame, 10, 9, HeartbeatCodec.INSTANCE), "another key");
    refuses(
        MavlinkFrames.encode(MavlinkFramesTest.V2, HeartbeatCodec.INSTANCE, MavlinkFramesTest.BEAT),
        "not signed");
    accepts(frame);
  }

  @Test
  void aFullTableForgetsOnlyStreamsThatCannotBeReplayed() {
    for (int stream = 0; stream < MavlinkVerifier.MAX_STREAMS; stream++) {
      accepts(signed(stream, 0));
    }
    refuses(signed(2000, 60), "live streams");
    accepts(signed(2000, 61));
    refuses(signed(0, 0), "over a minute");
  }

  @Test
  void aReaderCountsRefusedFrames() {
    MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON, verifier);
    List<MavlinkFrame<?>> frames = new ArrayList<>();
    for (int seconds : new int[] {1, 1, 2}) {
      reader.feed(ByteBuffer.wrap(signed(0, seconds)), frames::add);
    }
    reader.finish(frames::add);
    assertThat(frames).hasSize(2);
    assertThat(reader.counts()).isEqualTo(new MavlinkReader.Counts(2, 34, 0, 0, 1, 0));
  }
}
