package dev.plumbline.interop.stream;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.plumbline.annotations.WireType.UINT8;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFraming;
import dev.plumbline.interop.rrfc4.Pose2DRecordCodec;
import dev.plumbline.interop.stream.Ublox.Ack;
import dev.plumbline.interop.stream.Ublox.Tunnel;
import dev.plumbline.interop.testing.Fuzz;
import dev.plumbline.stream.MessageReader;
import dev.plumbline.stream.MessageReader.Counts;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessageReaderTest {
  private static final String ACK = "b5620501020006010f38";
  private static final Ack ACKED = new Ack((byte) 6, (byte) 1);

  @WireFraming(sync = "U", checksum = "sum width=8", checksumFrom = 0)
  interface Inertial {}

  @Message(prefix = "Q")
  record Tilt(short angle) implements Inertial {}

  @Message(prefix = "R")
  record Note(String text) implements Inertial {}

  @WireFraming(sync = "LONG SYNC", length = UINT8, lengthAt = 10)
  @Message(prefix = "ab")
  record Wordy(byte value) {}

  private final Random random = new Random(19);
  private final MessageReader<Object> reader =
      new MessageReader<>(
          List.of(
              Ublox_AckCodec.INSTANCE,
              Ublox_NavPvtCodec.INSTANCE,
              MessageReaderTest_TiltCodec.INSTANCE,
              MessageReaderTest_WordyCodec.INSTANCE));

  @Test
  void eachKindOfTrafficIsCounted() {
    String text = HexFormat.of().formatHex("$GPGGA\r\n".getBytes(UTF_8));
    String unknown = "b5620a0400000e34";
    String tooLong = "b56205010300060100104c";
    String damaged = "b5620501020007010f38";
    assertThat(
            readAll(
                HexFormat.of()
                    .parseHex(
                        text + ACK + unknown + tooLong + damaged + "55510100a7" + ACK + "b562")))
        .containsExactly(ACKED, new Tilt((short) 1), ACKED)
        .inOrder();
    assertThat(reader.counts()).isEqualTo(new Counts(3, 1, 1, 1, 8 + 10 + 2));
    assertThat(reader.lastFault().orElseThrow().field()).isEqualTo("(length)");
  }

  @Test
  void aFrameInsideAnUnknownOneIsNotDelivered() {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    List<Object> sent = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      byte[] inner =
          HexFormat.of().parseHex((ACK + "55510100a7").repeat(i == 7 ? 2000 : random.nextInt(5)));
      stream.writeBytes(
          Ublox_TunnelCodec.encode(
              new Tunnel(IntStream.range(0, inner.length).mapToObj(at -> inner[at]).toList())));
      Ack ack = new Ack((byte) random.nextInt(), (byte) i);
      sent.add(ack);
      stream.writeBytes(Ublox_AckCodec.encode(ack));
    }
    assertThat(readAll(stream.toByteArray())).isEqualTo(sent);
    assertThat(reader.counts()).isEqualTo(new Counts(300, 300, 0, 0, 0));
  }

  @Test
  void constantBytesBeyondTheEighthCountToo() {
    byte[] stream = "LONG SYNCa\2b7LONG SYNCa\2c7LONG SYNKa\2b7".repeat(500).getBytes(UTF_8);
    assertThat(readAll(stream)).isEqualTo(Collections.nCopies(500, new Wordy((byte) '7')));
    assertThat(reader.counts()).isEqualTo(new Counts(500, 500, 0, 0, 500 * 13));
  }

  @Test
  void aFlippedBitLosesOnlyItsOwnFrame() {
    for (int bit = 0; bit < 80; bit++) {
      byte[] stream = HexFormat.of().parseHex(ACK + ACK);
      stream[bit / 8] ^= (byte) (1 << (bit % 8));
      assertWithMessage("bit %s", bit).that(readAll(stream)).containsExactly(ACKED);
    }
  }

  @Test
  void noiseThatImitatesHeadersLosesNothing() {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (int i = 0; i < 500; i++) {
      stream.writeBytes(Fuzz.mutate(HexFormat.of().parseHex("b562b5620107"), random));
      stream.writeBytes(HexFormat.of().parseHex(ACK));
    }
    assertThat(readAll(stream.toByteArray())).isEqualTo(Collections.nCopies(500, ACKED));
    assertThat(reader.counts().skippedBytes()).isEqualTo(stream.size() - 5000);
  }

  @Test
  void aMessageIsDeliveredWithItsLastByteAndAThrowingReceiverLosesNoOther() {
    ByteBuffer two = ByteBuffer.wrap(HexFormat.of().parseHex(ACK + ACK));
    assertThrows(
        IllegalStateException.class,
        () ->
            reader.feed(
                two,
                message -> {
                  throw new IllegalStateException();
                }));
    List<Object> rest = new ArrayList<>();
    reader.feed(two, rest::add);
    assertThat(rest).containsExactly(ACKED);
  }

  @Test
  void whatAStreamCannotShowIsRefusedWithARemedy() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> new MessageReader<>(List.of(Pose2DRecordCodec.INSTANCE))))
        .hasMessageThat()
        .contains("sync bytes");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> new MessageReader<>(List.of(MessageReaderTest_NoteCodec.INSTANCE))))
        .hasMessageThat()
        .contains("a length");
  }

  @Test
  void damagedFramesAreReadOrRefused() {
    assertThat(Fuzz.decoder(Ublox_AckCodec.INSTANCE, List.of(HexFormat.of().parseHex(ACK))))
        .isGreaterThan(0);
    assertThat(
            Fuzz.decoder(
                Ublox_TunnelCodec.INSTANCE,
                List.of(Ublox_TunnelCodec.encode(new Tunnel(List.of((byte) 1))))))
        .isGreaterThan(0);
    assertThat(
            Fuzz.decoder(
                MessageReaderTest_NoteCodec.INSTANCE,
                List.of(MessageReaderTest_NoteCodec.encode(new Note("ab")))))
        .isGreaterThan(0);
  }

  /** Feeds a stream in chunks of random sizes. */
  private List<Object> readAll(byte[] stream) {
    List<Object> messages = new ArrayList<>();
    for (int at = 0; at < stream.length; ) {
      int size = Math.min(stream.length - at, random.nextInt(1 << random.nextInt(14)));
      reader.feed(ByteBuffer.wrap(stream, at, size), messages::add);
      at += size;
    }
    reader.finish(messages::add);
    return messages;
  }
}
