package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.summary;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausHeader.AckNak;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.interop.jaus.ReportGlobalPoseCodec;
import dev.plumbline.interop.jaus.ReportLocalPoseCodec;
import dev.plumbline.interop.jaus.ReportManipulatorSpecificationsCodec;
import dev.plumbline.interop.jaus.ReportVelocityStateCodec;
import dev.plumbline.interop.testing.JsonVectors;
import dev.plumbline.kinematics.JointPosition;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Queries as OpenJAUS and JAUS++ encoded them, sent to a service over a socket. */
@Tag("vectors")
class PeerQueriesTest {
  private final List<JsonObject> lines = JsonVectors.read("jaus-ra33.jsonl");

  @TestFactory
  List<DynamicTest> eachGetsTheRightAnswer() {
    List<DynamicTest> tests = new ArrayList<>();
    for (JsonObject line : lines) {
      if (line.get("kind").getAsString().equals("message")
          && line.get("message").getAsString().matches("Query.*|Request.*")) {
        String name = line.get("id").getAsString() + " " + line.get("message").getAsString();
        tests.add(
            dynamicTest(name + " from OpenJAUS", () -> check(JsonVectors.bytes(line, "hex"))));
        if (line.get("jauspp") instanceof JsonObject other) {
          tests.add(
              dynamicTest(name + " from JAUS++", () -> check(JsonVectors.bytes(other, "hex"))));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private void check(byte[] bytes) throws IOException {
    JausPacket query = JausPacket.decode(bytes);
    JausHeader asked = query.header();
    JausService.Builder builder =
        JausService.builder(asked.destination(), "Rover")
            .port(0)
            .globalPoseReport(() -> Optional.of(ReportGlobalPoseCodec.decode(sample(0x4402))))
            .localPoseReport(() -> Optional.of(ReportLocalPoseCodec.decode(sample(0x4403))))
            .velocityReport(() -> Optional.of(ReportVelocityStateCodec.decode(sample(0x4404))))
            .time(() -> Optional.of(Instant.parse("2024-03-15T12:00:00.250Z")))
            .joints(() -> Optional.of(List.of(new JointPosition.Angle(0))))
            .manipulator(
                () -> Optional.of(ReportManipulatorSpecificationsCodec.decode(sample(0x4600))))
            .heartbeatInterval(Duration.ofDays(1))
            .supplierTimeout(Duration.ofSeconds(30));
    try (JausService service = builder.start();
        DatagramSocket socket = new DatagramSocket(loopback(0))) {
      socket.setSoTimeout(30_000);
      socket.connect(service.localAddress());
      byte[] datagram =
          HexFormat.of().parseHex("4a41555330312e30" + HexFormat.of().formatHex(bytes));
      socket.send(new DatagramPacket(datagram, datagram.length));
      if (asked.ackNak() == AckNak.WANTED) {
        JausHeader ack = receive(socket).header();
        assertThat(List.of(ack.ackNak(), ack.code(), ack.sequence()))
            .isEqualTo(List.of(AckNak.ACK, asked.code(), asked.sequence()));
      }
      JausPacket answer = receive(socket);
      assertThat(answer.header().source()).isEqualTo(asked.destination());
      assertThat(answer.header().destination()).isEqualTo(asked.source());
      assertThat(summary(answer)).isEqualTo(expected(asked.code(), query.data()));
    }
  }

  private String expected(int code, byte[] query) {
    return switch (code) {
      case 0x000D -> "000f 02";
      case 0x2011 -> query[0] == 3 ? "4011 03fa00007b6f30" : "4011 01fa00007b";
      case 0x2202 -> "4202";
      case 0x2600 -> "4600 " + HexFormat.of().formatHex(sample(0x4600));
      case 0x2602 -> "4602 0100000000";
      case 0x2B00 -> "4b00 0" + query[0] + "ff1127526f76657200";
      default -> "%04x %s".formatted(code + 0x2000, cut(sample(code + 0x2000), query));
    };
  }

  /** Cuts the wanted fields out of a full report. The three with a u16 vector share their sizes. */
  private static String cut(byte[] full, byte[] query) {
    int[] offsets = {2, 6, 10, 14, 18, 20, 22, 24, 26, 30};
    StringBuilder hex = new StringBuilder("%02x%02x".formatted(query[0], query[1] & 1));
    for (int bit = 0; bit < 9; bit++) {
      if (((query[bit / 8] >> (bit % 8)) & 1) == 1) {
        hex.append(HexFormat.of().formatHex(full, offsets[bit], offsets[bit + 1]));
      }
    }
    return hex.toString();
  }

  /** The data of the vectors' first report with a code, and with every field. */
  private byte[] sample(int code) {
    return lines.stream()
        .filter(line -> line.has("ra_hex") && line.get("code").getAsInt() == code)
        .map(line -> JausPacket.decode(JsonVectors.bytes(line, "ra_hex")).data())
        .filter(data -> code == 0x4600 || data.length == 30)
        .findFirst()
        .orElseThrow();
  }

  private static JausPacket receive(DatagramSocket socket) throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[5000], 5000);
    socket.receive(packet);
    return JausDatagram.decode(Arrays.copyOf(packet.getData(), packet.getLength()))
        .packets()
        .get(0);
  }
}
