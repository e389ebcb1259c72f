package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.PEER;
import static dev.plumbline.interop.jaus.service.Bench.POSE;
import static dev.plumbline.interop.jaus.service.Bench.SECOND;
import static dev.plumbline.interop.jaus.service.Bench.framed;
import static dev.plumbline.interop.jaus.service.Bench.packet;
import static dev.plumbline.interop.jaus.service.Bench.rover;

import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.pose.WorldEulerPose;
import dev.plumbline.pose.WorldPose;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class FeedTest {
  private static final JausPacket QUERY = packet(0x2402, "4000").wantingAck(0);

  @Test
  void closingCountsTheQueriesThatWait() {
    Bench bench = new Bench(rover());
    bench.deliver(PEER, framed(QUERY));
    bench.responder.close();
    assertThat(bench.ask(QUERY)).isEmpty();
    assertThat(bench.dropped(Drop.CLOSED)).isEqualTo(1);
  }

  @Test
  void nothingYetIsAnEmptyPresenceVectorOrANak() {
    Bench bench =
        new Bench(
            rover().globalPose(Optional::empty).time(Optional::empty).joints(Optional::empty));
    assertThat(bench.ask(QUERY)).containsExactly("ACK 2402", "4402 0000");
    assertThat(bench.ask(packet(0x2011, "03"))).containsExactly("4011 00");
    assertThat(bench.ask(packet(0x2602, "").wantingAck(0))).containsExactly("NAK 2602");
    assertThat(bench.dropped(Drop.NOTHING_YET)).isEqualTo(3);
  }

  @Test
  void aSupplierThatFailsIsAskedAgain() {
    AtomicInteger calls = new AtomicInteger();
    Bench bench =
        new Bench(
            rover()
                .globalPose(
                    () ->
                        switch (calls.incrementAndGet()) {
                          case 1 -> throw new IllegalArgumentException("no fix");
                          case 2 -> throw new StackOverflowError();
                          case 3 -> null;
                          default -> Optional.of(POSE);
                        }));
    for (String reason : List.of("no fix", "StackOverflowError", "returned null")) {
      assertThat(bench.ask(QUERY)).containsExactly("NAK 2402");
      assertThat(bench.reason(Drop.SUPPLIER_FAILED)).contains(reason);
    }
    assertThat(bench.ask(QUERY)).containsExactly("ACK 2402", "4402 4000be28");
  }

  @Test
  void aValueOutOfRangeIsNamedAndNeverSent() {
    WorldPose orbit =
        new WorldEulerPose(new LatLon(0, 0), 400_000, new EulerAngles(1, 0, 0)).toQuaternion();
    Bench bench =
        new Bench(
            rover().globalPose(() -> Optional.of(orbit)).time(() -> Optional.of(Instant.EPOCH)));
    assertThat(bench.ask(packet(0x2402, "0700").wantingAck(0))).containsExactly("NAK 2402");
    assertThat(bench.reason(Drop.OUT_OF_RANGE)).contains("altitude");
    assertThat(bench.ask(QUERY)).contains("4402 4000be28");
    assertThat(bench.ask(packet(0x2011, "03"))).isEmpty();
    assertThat(bench.dropped(Drop.OUT_OF_RANGE)).isEqualTo(2);
  }

  @Test
  void aStalledSupplierHoldsOneTaskAndABoundedQueue() {
    Bench bench = new Bench(rover());
    for (int i = 0; i < 300; i++) {
      bench.deliver(PEER, framed(QUERY));
    }
    assertThat(bench.work).hasSize(1);
    assertThat(bench.dropped(Drop.SUPPLIER_BUSY)).isEqualTo(300 - 256);
    bench.pass(SECOND / 2 - 1);
    assertThat(bench.dropped(Drop.SUPPLIER_STALLED)).isEqualTo(0);
    bench.pass(1);
    assertThat(bench.dropped(Drop.SUPPLIER_STALLED)).isEqualTo(256);
    assertThat(bench.finish()).isEqualTo(Collections.nCopies(256, "NAK 2402"));
    assertThat(bench.ask(QUERY)).contains("4402 4000be28");
  }

  @Test
  void aQueryThatComesDuringACallGetsTheNextValue() {
    AtomicReference<Bench> bench = new AtomicReference<>();
    AtomicInteger calls = new AtomicInteger();
    JausPacket date = packet(0x2011, "02");
    bench.set(
        new Bench(
            rover()
                .time(
                    () -> {
                      if (calls.incrementAndGet() == 1) {
                        bench.get().deliver(PEER, framed(date));
                      }
                      return Optional.of(Instant.parse("2000-01-0" + calls.get() + "T00:00:00Z"));
                    })));
    assertThat(bench.get().ask(date)).containsExactly("4011 022100", "4011 022200").inOrder();
  }
}
