package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.PEER;
import static dev.plumbline.interop.jaus.service.Bench.ROBOT;
import static dev.plumbline.interop.jaus.service.Bench.SECOND;
import static dev.plumbline.interop.jaus.service.Bench.STATION;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.packet;
import static dev.plumbline.interop.jaus.service.Bench.rover;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import dev.plumbline.interop.jaus.JausPacket;
import org.junit.jupiter.api.Test;

class PeersTest {
  private static final JausPacket PING = packet(0x2202, "");

  @Test
  void aPeerGetsHeartbeatsInItsFramingUntilItFallsSilent() {
    Bench bench = new Bench(rover());
    bench.pass(0);
    assertThat(bench.sent).isEmpty();
    bench.deliver(
        PEER,
        JausDatagram.of(Framing.AS5669, packet(0x4202, "", JausAddress.parse("255:255:1:1")))
            .encode());
    for (int second = 1; second < 5; second++) {
      bench.pass(SECOND / 2);
      assertThat(bench.sent).isEmpty();
      bench.pass(SECOND / 2);
      assertThat(bench.sent)
          .containsExactly(
              new Bench.Sent(
                  PEER, JausDatagram.of(Framing.AS5669, packet(0x4202, "", ROBOT, STATION))));
    }
    bench.pass(SECOND);
    assertThat(bench.sent).isEmpty();
    assertThat(bench.responder.counters().peers()).isEqualTo(0);
  }

  @Test
  void anAnnouncedPeerNeverExpires() {
    Bench bench = new Bench(rover().announceTo(PEER, Framing.JAUS01));
    bench.pass(100 * SECOND);
    assertThat(bench.packets())
        .containsExactly(packet(0x4202, "", ROBOT, JausAddress.parse("255:255:1:1")));
  }

  @Test
  void theLimitIsPerPeerAndRefills() {
    Bench bench = new Bench(rover().repliesPerSecond(2));
    assertThat(bench.ask(PING)).hasSize(1);
    assertThat(bench.ask(PING)).hasSize(1);
    assertThat(bench.ask(PING)).isEmpty();
    assertThat(bench.ask(packet(0x2B02, "").wantingAck(0))).isEmpty();
    assertThat(bench.ask(loopback(5001), PING)).hasSize(1);
    bench.pass(SECOND / 2);
    assertThat(bench.ask(PING)).hasSize(1);
    assertThat(bench.ask(PING)).isEmpty();
    assertThat(bench.dropped(Drop.RATE_LIMITED)).isEqualTo(3);
  }

  @Test
  void manyPortsNeitherGrowTheTableNorStarveAKnownPeer() {
    Bench bench = new Bench(rover().repliesPerSecond(3).maxPeers(1));
    bench.ask(PING);
    int answered = 0;
    for (int port = 6000; port < 7000; port++) {
      answered += bench.ask(loopback(port), PING).size();
    }
    assertThat(answered).isEqualTo(3);
    assertThat(bench.dropped(Drop.PEER_TABLE_FULL)).isEqualTo(1000);
    assertThat(bench.ask(PING)).hasSize(1);
    bench.pass(SECOND);
    assertThat(bench.recipients()).containsExactly(PEER);
  }
}
