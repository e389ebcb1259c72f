package dev.plumbline.interop.jaus;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import dev.plumbline.interop.testing.Fuzz;
import dev.plumbline.interop.testing.JsonVectors;
import dev.plumbline.wire.JausCodec;
import dev.plumbline.wire.MalformedMessageException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Bytes from OpenJAUS 3.3.0b and JAUS++ 1.0, and those that the RA's rules give. */
@Tag("vectors")
class JausVectorsTest {
  private static final Set<String> SAME_LAYOUT = Set.of("exact", "rounding", "padding");

  private final List<JsonObject> lines = JsonVectors.read("jaus-ra33.jsonl");

  @TestFactory
  Stream<DynamicTest> everyLine() {
    return lines.stream()
        .map(line -> dynamicTest(text(line, "id") + " " + text(line, "case"), () -> check(line)));
  }

  @Test
  void damagedPacketsAndDatagramsAreReadOrRefused() {
    List<byte[]> packets =
        lines.stream()
            .filter(line -> line.has("ra_hex"))
            .map(line -> JsonVectors.bytes(line, "hex"))
            .toList();
    assertThat(Fuzz.decoder("packet", JausPacket::decode, packets)).isGreaterThan(0);
    assertThat(Fuzz.decoder(JausHeaderCodec.INSTANCE, packets)).isGreaterThan(0);
    for (JausDatagram.Framing framing : JausDatagram.Framing.values()) {
      List<byte[]> datagrams =
          packets.stream()
              .map(JausPacket::decode)
              .map(it -> new JausDatagram(framing, List.of(it, it)).encode())
              .toList();
      assertThat(Fuzz.decoder(framing.name(), JausDatagram::decode, datagrams)).isGreaterThan(0);
    }
  }

  @TestFactory
  Stream<DynamicTest> damagedMessagesAreReadOrRefused() {
    return JausMessages.all().stream()
        .map(codec -> dynamicTest(codec.name(), () -> Fuzz.decoder(codec, seeds(codec))));
  }

  /** A message that has no vectors takes those of the one whose data it shares. */
  private List<byte[]> seeds(JausCodec<?> codec) {
    String name =
        codec
            .name()
            .replaceFirst("^Legacy", "")
            .replaceFirst("^Set(Time|JointPositions)", "Report$1");
    return lines.stream()
        .filter(line -> line.has("ra_hex") && text(line, "message").equals(name))
        .map(line -> JausPacket.decode(JsonVectors.bytes(line, "ra_hex")).data())
        .toList();
  }

  private static void check(JsonObject line) throws ReflectiveOperationException {
    switch (text(line, "kind")) {
      case "message", "packet" -> {
        assertThat(HexFormat.of().formatHex(encode(line).encode())).isEqualTo(text(line, "ra_hex"));
        reads(line, "ra_hex", line, "input", Closeness.HALF_A_STEP);
        if (!text(line, "match").equals("layout")) {
          reads(line, "hex", line, "decoded", Closeness.SAME_READING);
        }
        if (line.get("jauspp") instanceof JsonObject peer
            && SAME_LAYOUT.contains(text(peer, "match"))) {
          reads(peer, "hex", line, "decoded", Closeness.SAME_READING);
        }
      }
      case "capture" -> reads(line, "hex", line, "decoded", Closeness.SAME_READING);
      case "malformed" ->
          assertThrows(
              MalformedMessageException.class,
              () -> JausPacket.decode(JsonVectors.bytes(line, "hex")).body(codec(line)));
      default -> throw new AssertionError("unknown kind " + line.get("kind"));
    }
  }

  private static JausPacket encode(JsonObject line) {
    JsonObject input = line.getAsJsonObject("input");
    byte[] data = isOpaque(line) ? JsonVectors.bytes(input, "data") : encode(codec(line), input);
    return JausPacket.of(VectorMessages.header(line, data.length), data);
  }

  private static <T> byte[] encode(JausCodec<T> codec, JsonObject input) {
    return codec.encode(VectorMessages.message(codec.type(), input));
  }

  /** Checks that a peer's bytes have the line's header, and the values that the peer gives. */
  private static void reads(
      JsonObject peer, String bytes, JsonObject line, String values, Closeness closeness)
      throws ReflectiveOperationException {
    byte[] sent = JsonVectors.bytes(peer, bytes);
    JausPacket packet = JausPacket.decode(sent);
    assertThat(packet.header()).isEqualTo(VectorMessages.header(line, sent.length - 16));
    // JAUS++ refuses some packets that it has written itself, which must still give their input.
    JsonObject expected =
        peer.get(values) instanceof JsonObject read ? read : line.getAsJsonObject("input");
    if (isOpaque(line)) {
      assertThat(packet.data()).isEqualTo(JsonVectors.bytes(expected, "data"));
      return;
    }
    JausCodec<?> codec = codec(line);
    Object message = packet.body(codec);
    closeness.check(message, VectorMessages.message(codec.type(), expected));
    if (message instanceof ReportJointPositions report) {
      for (int i = 0; i < report.positions().size(); i++) {
        double radians = expected.getAsJsonArray("positions").get(i).getAsDouble();
        assertThat(report.positions().get(i).toAngle().radians())
            .isWithin(8 * PI / 4_294_967_294.0 + 1e-13)
            .of(radians);
      }
    }
  }

  private static JausCodec<?> codec(JsonObject line) {
    JausCodec<?> codec = JausMessages.codec(line.get("code").getAsInt()).orElseThrow();
    assertThat(codec.name()).endsWith(text(line, "message"));
    return codec;
  }

  private static boolean isOpaque(JsonObject line) {
    return line.get("message").isJsonNull();
  }

  private static String text(JsonObject json, String key) {
    return json.get(key).isJsonNull() ? "" : json.get(key).getAsString();
  }
}
