package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class MavlinkSigningTest {
  private static final byte[] KEY = new byte[32];
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
  private Instant clock = NOW;
  private MavlinkVerifier verifier = new MavlinkVerifier(KEY, () -> clock);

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
  void aSignerWithASlowClockAdoptsThePeersTime() {
    MavlinkVerifier ours = new MavlinkVerifier(KEY, () -> NOW.minusSeconds(3600));
    MavlinkSigner signer = new MavlinkSigner(KEY, 0, ours);
    refuses(beat(signer), "over a minute");
    MavlinkDialect.COMMON.decode(ByteBuffer.wrap(signed(7, 0)), ours);
    assertThat(ours.instant()).isEqualTo(NOW);
    accepts(beat(signer));
    accepts(beat(signer));
  }

  private static byte[] beat(MavlinkSigner signer) {
    return signer.encode(MavlinkFramesTest.V2, HeartbeatCodec.INSTANCE, MavlinkFramesTest.BEAT);
  }

  @Test
  void neitherAForgedFrameNorAClockSetBackMovesTheTime() {
    byte[] forged = signed(0, 9000);
    forged[forged.length - 1] ^= 1;
    refuses(forged, "another key");
    clock = NOW.minusSeconds(500);
    assertThat(verifier.instant()).isEqualTo(NOW);
  }

  @Test
  void aFrameThatWasHeldBackIsRefused() {
    accepts(signed(0, 0));
    clock = NOW.plusSeconds(8 * 3600);
    for (int stream = 0; stream < 2; stream++) {
      refuses(signed(stream, 3600), "over a minute");
      refuses(signed(stream, 8 * 3600 - 61), "over a minute");
      accepts(signed(stream, 8 * 3600 - 60));
    }
    accepts(signed(0, 9 * 3600));
    refuses(signed(1, 8 * 3600), "over a minute");
  }

  @Test
  void aVerifierMadeFromAnInstantLetsAKnownStreamLag() {
    verifier = new MavlinkVerifier(KEY, Instant.EPOCH);
    accepts(signed(0, 0));
    accepts(signed(1, 3600));
    accepts(signed(0, 1));
    refuses(signed(2, 1), "over a minute");
    verifier = new MavlinkVerifier(KEY, NOW);
    refuses(signed(0, -61), "over a minute");
    accepts(signed(0, 3600));
  }

  @Test
  void aClockMadeFromAnInstantRunsOn() {
    AtomicLong nanos = new AtomicLong(-5);
    InstantSource running = MavlinkVerifier.runningFrom(NOW, nanos::get);
    nanos.addAndGet(28_800_000_000_000L);
    assertThat(running.instant()).isEqualTo(Instant.parse("2026-01-01T08:00:00Z"));
  }

  @Test
  void onlyChosenMessagesMayComeUnsigned() {
    verifier = new MavlinkVerifier(KEY, () -> clock, id -> id == 0);
    for (MavlinkHeader header : List.of(MavlinkFramesTest.V1, MavlinkFramesTest.V2)) {
      byte[] beat = MavlinkFrames.encode(header, HeartbeatCodec.INSTANCE, MavlinkFramesTest.BEAT);
      assertThat(MavlinkDialect.COMMON.decode(ByteBuffer.wrap(beat), verifier).signature())
          .isEmpty();
      refuses(
          MavlinkFrames.encode(header, SystemTimeCodec.INSTANCE, new SystemTime(1, 2)),
          "not signed");
    }
    byte[] forged = signed(0, 0);
    forged[forged.length - 1] ^= 1;
    refuses(forged, "another key");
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
