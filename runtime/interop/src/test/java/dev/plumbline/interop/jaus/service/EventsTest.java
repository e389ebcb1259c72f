package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.PEER;
import static dev.plumbline.interop.jaus.service.Bench.ROBOT;
import static dev.plumbline.interop.jaus.service.Bench.SECOND;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.packet;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.interop.testing.Fuzz;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The answers are worked out from the tables of RA 3.3, part 3. */
class EventsTest {
  // As OpenJAUS 3.3.0b encodes them: request 9 for the time of day, and request 10 to end event 0.
  private static final JausPacket AT_10_HZ = packet(0x01F0, "c00911400058020100000001");
  private static final JausPacket AT_1000_HZ = packet(0x01F0, "c0091140006eea0100000001");
  private static final JausPacket ON_CHANGE = packet(0x01F0, "80091140010100000001");
  private static final JausPacket CANCEL = packet(0x01F2, "030a114000");

  private Instant time = Instant.parse("2024-03-15T12:00:00.250Z");
  private int calls;
  private final JausService.Builder clock =
      JausService.builder(ROBOT, "Rover")
          .time(
              () -> {
                calls++;
                return Optional.of(time);
              });
  private Bench bench = new Bench(clock);

  @Test
  void aPeriodicEventRunsAtItsRateUntilCancelled() {
    assertThat(bench.ask(AT_10_HZ.wantingAck(1)))
        .containsExactly("ACK 01f0", "01f3 0109114000580200")
        .inOrder();
    List<String> events = events(1);
    assertThat(events).hasSize(10);
    assertThat(events.get(9)).isEqualTo("41f1 00" + "1140" + "09" + "05000000" + "01fa00007b");
    assertThat(bench.ask(CANCEL)).containsExactly("01f3 000a11400000");
    assertThat(events(1)).isEmpty();
    assertThat(bench.responder.counters().events()).isEqualTo(0);
  }

  @Test
  void aRateOverTheLimitIsConfirmedAtTheLimitUnlessItIsTheMinimum() {
    assertThat(bench.ask(AT_1000_HZ)).containsExactly("01f3 0109114000dc0500");
    assertThat(events(1)).hasSize(25);
    assertThat(rejection("e009114000" + "6eea" + "6eea" + "0100000001")).isEqualTo("04");
    assertThat(bench.ask(packet(0x01F0, "2009114000" + "dd05")).get(0)).startsWith("01f3");
  }

  @Test
  void everyChangeIsSentOnceAfterTheFirstValue() {
    assertThat(bench.ask(ON_CHANGE)).containsExactly("01f3 000911400000");
    assertThat(events(1)).containsExactly("41f1 001140000500000001fa00007b");
    time = time.plusMillis(1);
    assertThat(events(1)).containsExactly("41f1 001140010500000001fb00007b");
  }

  @Test
  void aFieldThatWasNotAskedForIsNoChange() {
    bench.ask(packet(0x01F0, "80091140010100000002"));
    assertThat(events(1)).hasSize(1);
    time = time.plusSeconds(60);
    assertThat(events(1)).isEmpty();
  }

  @Test
  void firstChangeAndOneTimeEventsEndThemselves() {
    bench.ask(packet(0x01F0, "0001114002"));
    bench.ask(packet(0x01F0, "0002114005"));
    assertThat(events(1)).containsExactly("41f1 011140000700000003fa00007b6f30");
    time = time.plusMillis(1);
    assertThat(events(1)).containsExactly("41f1 001140000700000003fb00007b6f30");
    assertThat(bench.responder.counters().events()).isEqualTo(0);
  }

  @Test
  void whatCannotBeServedIsRejectedWithItsCode() {
    assertThat(rejection("80090444010100000001")).isEqualTo("06");
    assertThat(rejection("0009114003")).isEqualTo("05");
    assertThat(rejection("0409114001" + "0007")).isEqualTo("05");
    assertThat(rejection("0009114000")).isEqualTo("05");
    assertThat(rejection("0009014b01")).isEqualTo("05");
    assertThat(bench.dropped(Drop.EVENT_REJECTED)).isEqualTo(5);
    assertThat(bench.ask(packet(0x01F0, "8009114001ffffffff").wantingAck(0)))
        .containsExactly("NAK 01f0");
  }

  @Test
  void onlyTheSubscriberCancels() {
    bench.ask(AT_10_HZ);
    assertThat(bench.ask(loopback(5001), CANCEL).get(0)).startsWith("01f4 010a07");
    assertThat(bench.ask(packet(0x01F2, "030a114000", JausAddress.parse("3:1:1:1"), ROBOT)).get(0))
        .startsWith("01f4 010a07");
    assertThat(bench.ask(packet(0x01F2, "000a")).get(0)).startsWith("01f4 010a07");
    bench.ask(ON_CHANGE);
    assertThat(bench.ask(packet(0x01F2, "010a1140")))
        .containsExactly("01f3 000a11400000", "01f3 000a11400100");
  }

  @Test
  void theNumberIsBoundedAndARepeatTakesNoNewPlace() {
    bench = new Bench(clock.maxEvents(1).maxPeers(2));
    for (int i = 0; i < 3; i++) {
      assertThat(bench.ask(AT_10_HZ)).containsExactly("01f3 0109114000580200");
    }
    assertThat(bench.ask(loopback(5001), AT_10_HZ).get(0)).startsWith("01f4 010904");
    assertThat(events(1)).hasSize(10);
    bench.ask(CANCEL);
    assertThat(bench.ask(loopback(5002), AT_10_HZ).get(0)).startsWith("01f4 010904");
    assertThat(bench.ask(loopback(5001), AT_10_HZ)).containsExactly("01f3 0109114001580200");
  }

  @Test
  void aSilentSubscriberLosesItsEventsUnlessItIsAnnouncedTo() {
    bench.ask(AT_10_HZ);
    assertThat(events(10)).hasSize(50);
    bench = new Bench(clock.announceTo(PEER, JausDatagram.Framing.JAUS01));
    bench.ask(AT_10_HZ);
    assertThat(events(10)).hasSize(100);
  }

  @Test
  void aSlowSupplierGivesNoBurstAndACancelledEventNoLateReport() {
    bench.ask(AT_10_HZ);
    for (int i = 0; i < 4; i++) {
      bench.pass(SECOND / 10);
    }
    assertThat(bench.finish()).hasSize(1);
    assertThat(calls).isEqualTo(1);
    bench.pass(SECOND / 10);
    assertThat(bench.ask(CANCEL)).containsExactly("01f3 000a11400000");
  }

  @Test
  void eventsResumeAfterTheSupplierFails() {
    bench = new Bench(clock.time(() -> Optional.of(++calls < 3 ? Instant.EPOCH : time)));
    bench.ask(AT_10_HZ.wantingAck(1));
    assertThat(events(1)).hasSize(8);
    assertThat(bench.dropped(Drop.OUT_OF_RANGE)).isEqualTo(2);
  }

  @Test
  void damagedRequestsNeitherThrowNorPassTheLimit() {
    Random random = new Random(18);
    for (int i = 0; i < 3000; i++) {
      JausPacket seed = List.of(AT_10_HZ, ON_CHANGE, AT_1000_HZ, CANCEL).get(i % 4);
      bench.ask(
          packet(seed.header().code(), HexFormat.of().formatHex(Fuzz.mutate(seed.data(), random))));
      bench.pass(SECOND / 100);
      assertThat(bench.responder.counters().events()).isAtMost(32);
    }
    assertThat(bench.dropped(Drop.MALFORMED)).isGreaterThan(0);
  }

  private String rejection(String request) {
    String answer = bench.ask(packet(0x01F0, request)).get(0);
    assertThat(answer).startsWith("01f4 0109");
    return answer.substring(9, 11);
  }

  /** What is sent besides heartbeats while some seconds pass. */
  private List<String> events(int seconds) {
    List<String> sent = new ArrayList<>();
    for (int step = 0; step < seconds * 100; step++) {
      bench.pass(step == 0 ? 1 : SECOND / 100);
      sent.addAll(bench.finish());
    }
    sent.removeIf("4202"::equals);
    return sent;
  }
}
