package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.PEER;
import static dev.plumbline.interop.jaus.service.Bench.ROBOT;
import static dev.plumbline.interop.jaus.service.Bench.SECOND;
import static dev.plumbline.interop.jaus.service.Bench.STATION;
import static dev.plumbline.interop.jaus.service.Bench.framed;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.packet;
import static dev.plumbline.interop.jaus.service.Bench.piece;
import static dev.plumbline.interop.jaus.service.Bench.rover;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import dev.plumbline.interop.jaus.JausMessages;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.wire.JausCodec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResponderTest {
  private static final JausAddress EVERYONE = JausAddress.parse("255:255:255:255");

  private final Bench bench = new Bench(rover());

  @Test
  void aReportHasWhatIsWantedAndAvailable() {
    // Yaw 1 rad is round(32767 / π) = 0x28BE. The RMS (bit 7) is not available.
    assertThat(bench.ask(packet(0x2402, "c000"))).containsExactly("4402 4000be28");
    assertThat(bench.ask(packet(0x2402, "0000"))).containsExactly("4402 0000");
    assertThat(bench.ask(packet(0x2402, "ffff")).get(0)).startsWith("4402 7700");
  }

  @Test
  void identificationIsAnsweredInTheFamilyOfTheQuery() {
    assertThat(bench.ask(packet(0x2B00, "01"))).containsExactly("4b00 01ff1127526f76657200");
    assertThat(bench.ask(packet(0xD2A4, "02"))).containsExactly("d4a5 02ff1127526f76657200");
  }

  @Test
  void anAckTurnsTheHeaderRoundAndPrecedesTheReport() {
    assertThat(bench.ask(packet(0x2202, "").wantingAck(0x1234)))
        .containsExactly("ACK 2202", "4202")
        .inOrder();
    assertThat(HexFormat.of().formatHex(bench.packets().get(0).encode()))
        .isEqualTo("36020222" + "01280102" + "01260107" + "00003412");
  }

  @Test
  void controlAndCommandsAreDenied() {
    assertThat(bench.ask(packet(0x000D, "ff"))).containsExactly("000f 02");
    assertThat(bench.ask(packet(0x0405, "0000").wantingAck(1))).containsExactly("NAK 0405");
    assertThat(bench.ask(packet(0x0405, "0000"))).isEmpty();
    assertThat(bench.ask(packet(0x000E, ""))).isEmpty();
    assertThat(bench.dropped(Drop.REFUSED)).isEqualTo(3);
  }

  @Test
  void theUnsupportedGetsANakUnlessBroadcast() {
    assertThat(bench.ask(packet(0x2B02, "").wantingAck(1))).containsExactly("NAK 2b02");
    assertThat(bench.ask(packet(0x2403, "ffff").wantingAck(1))).containsExactly("NAK 2403");
    assertThat(bench.ask(packet(0x2B02, "", EVERYONE).wantingAck(1))).isEmpty();
    byte[] old = packet(0x2202, "").wantingAck(1).encode();
    old[1] = 1;
    assertThat(bench.ask(JausPacket.decode(old))).containsExactly("NAK 2202");
    assertThat(bench.dropped(Drop.UNSUPPORTED)).isEqualTo(4);
  }

  @Test
  void eachPartOfAnAddressIsAWildcardAlone() {
    for (String to : List.of("255:1:38:1", "7:255:38:1", "7:1:255:1", "7:1:38:255")) {
      assertThat(bench.ask(packet(0x2202, "", JausAddress.parse(to)).wantingAck(0)))
          .containsExactly("ACK 2202", "4202");
      assertThat(bench.packets().stream().map(it -> it.header().source()).toList())
          .containsExactly(ROBOT, ROBOT);
    }
    assertThat(bench.ask(packet(0x2202, "", JausAddress.parse("8:255:38:1")).wantingAck(0)))
        .isEmpty();
  }

  @Test
  void anUnknownDestinationIsTheSourceOfItsNak() {
    JausAddress driver = JausAddress.parse("7:1:33:1");
    assertThat(bench.ask(packet(0x2202, "", driver).wantingAck(0))).containsExactly("NAK 2202");
    assertThat(bench.packets().get(0).header().source()).isEqualTo(driver);
    assertThat(bench.dropped(Drop.MISADDRESSED)).isEqualTo(1);
  }

  @Test
  void nothingThatAServiceSendsMakesAnotherAnswer() {
    Bench other = new Bench(JausService.builder(STATION, "Station"));
    for (JausCodec<?> codec : JausMessages.all()) {
      bench.deliver(PEER, framed(packet(codec.id(), "0100").wantingAck(1)));
    }
    bench.finish();
    assertThat(bench.packets().size()).isGreaterThan(15);
    for (JausPacket answer : bench.packets()) {
      assertThat(other.ask(answer)).isEmpty();
    }
    assertThat(other.dropped(Drop.UNSOLICITED)).isGreaterThan(15);
  }

  @Test
  void aReportThatWantsAnAcknowledgementGetsOne() {
    assertThat(bench.ask(packet(0x4202, "").wantingAck(1))).containsExactly("ACK 4202");
    assertThat(bench.ask(packet(0x4402, "0000").wantingAck(2))).containsExactly("NAK 4402");
  }

  @Test
  void badPacketsAreCounted() {
    bench.deliver(PEER, new byte[0]);
    bench.deliver(PEER, new byte[] {2, 0, 0});
    assertThat(bench.reason(Drop.MALFORMED)).contains("SAE");
    assertThat(bench.ask(packet(0x2402, "ff").wantingAck(0))).containsExactly("NAK 2402");
    assertThat(bench.ask(piece(0x2402, 3, 0, "ffff").wantingAck(0))).containsExactly("NAK 2402");
    assertThat(bench.ask(packet(0x2202, "", EVERYONE, ROBOT).wantingAck(0))).isEmpty();
    byte[] stream = packet(0x2202, "").wantingAck(0).encode();
    stream[0] |= 0x40;
    assertThat(bench.ask(JausPacket.decode(stream))).isEmpty();
    assertThat(bench.dropped(Drop.MALFORMED)).isEqualTo(6);
  }

  @Test
  void everyPacketOfADatagramIsAnsweredAloneInItsFraming() {
    for (Framing framing : Framing.values()) {
      bench.sent.clear();
      bench.deliver(
          PEER,
          new JausDatagram(framing, List.of(packet(0x2202, ""), packet(0x2402, "0000"))).encode());
      assertThat(bench.finish()).containsExactly("4202", "4402 0000");
      assertThat(bench.sent.stream().map(it -> it.datagram().framing()).toList())
          .containsExactly(framing, framing);
    }
  }

  @Test
  void repliesGoToTheSourcePortUnlessOneIsSet() {
    bench.ask(packet(0x2202, ""));
    assertThat(bench.recipients()).containsExactly(PEER);
    Bench fixed = new Bench(rover().replyPort(3794));
    fixed.ask(packet(0x2202, ""));
    assertThat(fixed.recipients()).containsExactly(loopback(3794));
  }

  @Test
  void aLongQueryIsJoinedAndEachPieceAcknowledged() {
    assertThat(bench.ask(piece(0x2402, 8, 1, "00").wantingAck(1))).containsExactly("ACK 2402");
    assertThat(bench.ask(piece(0x2402, 4, 0, "40").wantingAck(0)))
        .containsExactly("ACK 2402", "4402 4000be28");
    bench.ask(piece(0x2402, 1, 0, "40"));
    bench.pass(3 * SECOND);
    assertThat(bench.dropped(Drop.INCOMPLETE)).isEqualTo(1);
  }

  @Test
  void aLongReportIsSplit() {
    Bench narrow = new Bench(JausService.builder(ROBOT, "a".repeat(40)).pieceSize(16));
    narrow.ask(packet(0x2B00, "01"));
    assertThat(
            narrow.packets().stream()
                .map(JausPacket::header)
                .map(it -> List.of(it.dataFlag(), it.sequence(), it.dataSize()))
                .toList())
        .containsExactly(List.of(1, 0, 16), List.of(2, 1, 16), List.of(8, 2, 13))
        .inOrder();
  }

  @Test
  void aFailedSendIsCounted() {
    Responder responder =
        new Responder(
            rover().settings(),
            (to, bytes) -> {
              throw new IOException("no route");
            },
            () -> Runnable::run,
            0);
    responder.receive(PEER, ByteBuffer.wrap(framed(packet(0x2202, ""))), 0);
    assertThat(responder.counters().lastReason(Drop.SOCKET_ERROR).orElseThrow())
        .contains("no route");
    assertThat(responder.counters().sent()).isEqualTo(0);
  }
}
