package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;

import dev.plumbline.interop.testing.Fuzz;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MavlinkReaderTest {
  private static final String BEAT = "fd0900000001010000000400000002035104037bae";
  private static final String BEAT_V1 = "fe0900010100040000000203510403e16d";

  /** Reads a stream, and checks that chunks of random sizes give the same frames and counts. */
  static MavlinkReader.Counts read(byte[] bytes, List<MavlinkFrame<?>> frames) throws IOException {
    MavlinkReader whole = new MavlinkReader(MavlinkDialect.COMMON);
    InputStream in = new ByteArrayInputStream(bytes);
    for (var frame = whole.read(in); frame.isPresent(); frame = whole.read(in)) {
      frames.add(frame.get());
    }
    for (int most : new int[] {1, 40, 10_000}) {
      Random random = new Random(most);
      MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON);
      List<MavlinkFrame<?>> fed = new ArrayList<>();
      for (int at = 0, size; at < bytes.length; at += size) {
        size = Math.min(bytes.length - at, random.nextInt(most + 1));
        reader.feed(ByteBuffer.wrap(bytes, at, size), fed::add);
      }
      reader.finish(fed::add);
      assertThat(fed).isEqualTo(frames);
      assertThat(reader.counts()).isEqualTo(whole.counts());
    }
    return whole.counts();
  }

  private static MavlinkReader.Counts read(String hex) throws IOException {
    return read(HexFormat.of().parseHex(hex), new ArrayList<>());
  }

  @Test
  void noiseIsSkipped() throws IOException {
    assertThat(read("0102" + BEAT + "03" + BEAT_V1 + "fd09"))
        .isEqualTo(new MavlinkReader.Counts(2, 5, 0, 0, 0, 0));
  }

  @Test
  void aFalseStartHidesNothing() throws IOException {
    assertThat(read("fe1000010100" + BEAT + BEAT))
        .isEqualTo(new MavlinkReader.Counts(2, 6, 1, 0, 0, 0));
    assertThat(read("feff00010100" + BEAT + BEAT))
        .isEqualTo(new MavlinkReader.Counts(2, 6, 0, 0, 0, 0));
    assertThat(read("feff00010163" + BEAT + BEAT))
        .isEqualTo(new MavlinkReader.Counts(2, 6, 0, 1, 0, 0));
  }

  @Test
  void aRefusedFrameIsCountedOnce() throws IOException {
    String unknown = "fd080000000101630000" + "fe01000101640000" + "0000";
    assertThat(read(unknown + unknown + BEAT.replace("7bae", "7baf") + BEAT))
        .isEqualTo(new MavlinkReader.Counts(1, 61, 1, 2, 0, 0));
  }

  @Test
  void aPayloadThatIsNotTheMessageIsCounted() throws IOException {
    byte[] cut =
        MavlinkFramesTest.resealed(HexFormat.of().parseHex(BEAT_V1), 1, 8, HeartbeatCodec.INSTANCE);
    assertThat(read(HexFormat.of().formatHex(cut) + BEAT))
        .isEqualTo(new MavlinkReader.Counts(1, 17, 0, 0, 0, 1));
  }

  @Test
  void everyGoodFrameAmongDamagedOnesIsFound() throws IOException {
    Random random = new Random(4);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    List<SystemTime> sent = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      stream.writeBytes(
          Fuzz.mutate(HexFormat.of().parseHex(random.nextBoolean() ? BEAT : BEAT_V1), random));
      sent.add(new SystemTime(random.nextLong(), i));
      stream.writeBytes(
          MavlinkFrames.encode(
              i % 2 == 0 ? MavlinkFramesTest.V1 : MavlinkFramesTest.V2,
              SystemTimeCodec.INSTANCE,
              sent.get(i)));
    }
    List<MavlinkFrame<?>> frames = new ArrayList<>();
    assertThat(read(stream.toByteArray(), frames).badChecksums()).isGreaterThan(0);
    assertThat(
            frames.stream()
                .map(MavlinkFrame::message)
                .filter(SystemTime.class::isInstance)
                .toList())
        .isEqualTo(sent);
  }

  @Test
  void aFrameMayBorrowItsLastByteFromTheNext() throws IOException {
    for (int mode = 0; ; mode++) {
      byte[] first =
          MavlinkFrames.encode(
              MavlinkFramesTest.V2, HeartbeatCodec.INSTANCE, new Heartbeat(0, 0, 0, mode, 0, 3));
      if (first[20] == (byte) 0xFD) {
        assertThat(read(HexFormat.of().formatHex(first, 0, 20) + BEAT).frames()).isEqualTo(2);
        assertThat(read(HexFormat.of().formatHex(first) + BEAT))
            .isEqualTo(new MavlinkReader.Counts(2, 0, 0, 0, 0, 0));
        return;
      }
    }
  }

  @Test
  void aCleanStreamIsNeverHeldUp() {
    MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON);
    List<MavlinkFrame<?>> frames = new ArrayList<>();
    for (int i = 1; i <= 2000; i++) {
      reader.feed(
          ByteBuffer.wrap(
              MavlinkFrames.encode(
                  MavlinkFramesTest.V2, SystemTimeCodec.INSTANCE, new SystemTime(0, i))),
          frames::add);
      assertThat(frames).hasSize(i);
    }
  }
}
