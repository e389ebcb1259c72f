package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.PEER;
import static dev.plumbline.interop.jaus.service.Bench.ROBOT;
import static dev.plumbline.interop.jaus.service.Bench.STATION;
import static dev.plumbline.interop.jaus.service.Bench.framed;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.packet;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.interop.jaus.QueryIdentification.Level;
import dev.plumbline.interop.jaus.QueryIdentificationCodec;
import dev.plumbline.interop.jaus.ReportIdentification;
import dev.plumbline.interop.jaus.ReportIdentificationCodec;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InquiryTest {
  private static final JausAddress OTHER = JausAddress.parse("9:1:1:1");
  private static final JausPacket REPORT = packet(0x4B00, "020511274100", ROBOT, STATION);

  private final List<JausPacket> acks = new ArrayList<>();
  private final Inquiry<ReportIdentification> inquiry =
      new Inquiry<>(
          new Inquiry.Route(STATION, PEER, ROBOT),
          QueryIdentificationCodec.INSTANCE,
          ReportIdentificationCodec.INSTANCE,
          report -> report.queryType() == Level.SUBSYSTEM);

  @Test
  void onlyTheAnswerToThisQueryFromThisPeerCounts() throws IOException {
    assertThat(inquiry.offer(loopback(5001), ByteBuffer.wrap(framed(REPORT)), acks)).isEmpty();
    assertThat(inquiry.offer(PEER, ByteBuffer.allocate(5), acks)).isEmpty();
    for (JausPacket stray :
        List.of(
            packet(0x4B00, "020511274100", OTHER, STATION),
            packet(0x4B00, "020511274100", ROBOT, OTHER),
            packet(0x4B00, "030511274100", ROBOT, STATION),
            packet(0x4202, "", ROBOT, STATION),
            packet(0x2B00, "02").ack(ROBOT),
            packet(0x2B00, "02").nak(OTHER),
            packet(0x2402, "0000").nak(ROBOT))) {
      assertThat(offer(stray)).isEmpty();
    }
    assertThat(offer(REPORT.wantingAck(9)))
        .hasValue(new ReportIdentification(Level.SUBSYSTEM, 5, 10_001, "A"));
    assertThat(acks.stream().map(Bench::summary).toList()).containsExactly("ACK 4b00");
  }

  @Test
  void aNakAndAnUnreadableReportNameThePeer() {
    assertThat(assertThrows(JausNakException.class, () -> offer(packet(0x2B00, "02").nak(ROBOT))))
        .hasMessageThat()
        .startsWith("7:1:38:1 at");
    assertThat(
            assertThrows(
                ProtocolException.class, () -> offer(packet(0x4B00, "02", ROBOT, STATION))))
        .hasMessageThat()
        .startsWith("7:1:38:1 at");
  }

  private Optional<ReportIdentification> offer(JausPacket packet) throws IOException {
    return inquiry.offer(PEER, ByteBuffer.wrap(framed(packet)), acks);
  }
}
