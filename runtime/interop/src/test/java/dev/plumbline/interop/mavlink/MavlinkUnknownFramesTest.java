package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Streams in which most frames are outside the dialect, and carry whole frames as their payload.
 */
class MavlinkUnknownFramesTest {
  private static final byte[] KEY = new byte[32];

  private final Random random = new Random(9);
  private final MavlinkSigner signer = new MavlinkSigner(KEY, 0xFD, () -> Instant.EPOCH);
  private final ByteArrayOutputStream stream = new ByteArrayOutputStream();
  private final List<MavlinkFrame<?>> sent = new ArrayList<>();
  private final List<MavlinkFrame<?>> received = new ArrayList<>();

  /** A frame of the dialect: MAVLink 1, MAVLink 2 or signed. */
  private byte[] known() {
    int form = random.nextInt(3);
    MavlinkHeader header =
        new MavlinkHeader(
            form == 0 ? MavlinkVersion.V1 : MavlinkVersion.V2, random.nextInt(256), 1, 1);
    SystemTime time = new SystemTime(random.nextLong(), random.nextInt(1000));
    return form == 2
        ? signer.encode(header, SystemTimeCodec.INSTANCE, time)
        : MavlinkFrames.encode(header, SystemTimeCodec.INSTANCE, time);
  }

  private void sendKnown() {
    byte[] frame = known();
    sent.add(MavlinkDialect.COMMON.decode(ByteBuffer.wrap(frame)));
    stream.writeBytes(frame);
  }

  /** A frame in any form that the id allows, with its checksum worked out bit by bit. */
  private byte[] tunnel(int id, int crcExtra) {
    byte[] payload = new byte[random.nextInt(256)];
    random.nextBytes(payload);
    for (int at = random.nextInt(3); at < payload.length; ) {
      byte[] inner = known();
      System.arraycopy(inner, 0, payload, at, Math.min(inner.length, payload.length - at));
      at += inner.length + random.nextInt(2);
    }
    int form = id > 255 ? 1 + random.nextInt(2) : random.nextInt(3);
    int sequence = random.nextInt(256);
    int[] header =
        form == 0
            ? new int[] {0xFE, payload.length, sequence, 1, 1, id}
            : new int[] {0xFD, payload.length, form - 1, 0, sequence, 1, 1, id, id >> 8, id >> 16};
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    Arrays.stream(header).forEach(frame::write);
    frame.writeBytes(payload);
    byte[] bytes = frame.toByteArray();
    int crc = 0xFFFF;
    for (int i = 1; i <= bytes.length; i++) {
      crc ^= i < bytes.length ? bytes[i] & 0xFF : crcExtra;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc >>> 1) ^ ((crc & 1) * 0x8408);
      }
    }
    frame.write(crc);
    frame.write(crc >> 8);
    frame.write(known(), 0, form == 2 ? 13 : 0);
    return frame.toByteArray();
  }

  private MavlinkReader.Counts read() throws IOException {
    return MavlinkReaderTest.read(stream.toByteArray(), received);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aCleanStreamGivesExactlyWhatWasSent(int seed) throws IOException {
    random.setSeed(seed);
    int unknown = 0;
    long skipped = 0;
    for (int i = 0; i <= 2000; i++) {
      if (i % 2000 != 0 && random.nextInt(3) == 0) {
        sendKnown();
      } else {
        int id = 40 + random.nextInt(random.nextBoolean() ? 200 : 1 << 23);
        byte[] frame = tunnel(id, random.nextInt(256));
        stream.writeBytes(frame);
        unknown++;
        skipped += frame.length;
      }
    }
    assertThat(read()).isEqualTo(new MavlinkReader.Counts(sent.size(), skipped, 0, unknown, 0, 0));
    assertThat(received).isEqualTo(sent);
  }

  @Test
  void unknownFramesHoldUpNoOther() {
    MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON);
    for (int i = 1; i <= 500; i++) {
      reader.feed(ByteBuffer.wrap(tunnel(99, 7)), received::add);
      assertThat(reader.counts().unknownIds()).isEqualTo(i);
      reader.feed(ByteBuffer.wrap(known()), received::add);
      assertThat(received).hasSize(i);
    }
  }

  @Test
  void theReaderRecoversAfterNoise() throws IOException {
    for (int i = 0; i < 500; i++) {
      byte[] noise = new byte[random.nextInt(100)];
      random.nextBytes(noise);
      stream.writeBytes(noise);
      stream.write(tunnel(99, 7), 0, random.nextInt(8));
      sendKnown();
      stream.writeBytes(tunnel(99, 7));
      sendKnown();
    }
    read();
    assertThat(received).isEqualTo(sent);
  }

  /** Id 0 is known, but here the sender defines it differently. */
  @ParameterizedTest
  @ValueSource(ints = {0, 99})
  void aMessageThatWasSeenBeforeIsPassedOverEvenAmongNoise(int id) {
    MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON);
    reader.feed(ByteBuffer.wrap(tunnel(id, 7)), frame -> {});
    reader.finish(frame -> {});
    for (int i = 0; i < 300; i++) {
      stream.writeBytes(tunnel(id, 7));
      stream.writeBytes(new byte[8]);
      sendKnown();
    }
    reader.feed(ByteBuffer.wrap(stream.toByteArray()), received::add);
    reader.finish(received::add);
    assertThat(received).isEqualTo(sent);
  }

  @Test
  void aFrameThatTheVerifierRefusesIsNotSearched() {
    MavlinkVerifier verifier = new MavlinkVerifier(KEY, () -> Instant.EPOCH, id -> id == 2);
    MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON, verifier);
    for (int i = 0; i < 100; i++) {
      reader.feed(ByteBuffer.wrap(tunnel(0, HeartbeatCodec.INSTANCE.crcExtra())), received::add);
    }
    reader.finish(received::add);
    assertThat(received).isEmpty();
    assertThat(reader.counts().badSignatures()).isEqualTo(100);
  }
}
