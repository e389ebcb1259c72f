package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.PEER;
import static dev.plumbline.interop.jaus.service.Bench.ROBOT;
import static dev.plumbline.interop.jaus.service.Bench.STATION;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.rover;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No socket is opened here, so the standard port and groups can be named. */
class SettingsTest {
  private static final InetSocketAddress GROUP = new InetSocketAddress("224.1.0.1", 3794);

  @Test
  void theDefaultIsLoopbackWithoutMulticast() {
    Settings settings = rover().settings();
    assertThat(settings.bind()).isEqualTo(loopback(3794));
    assertThat(settings.multicast()).isEmpty();
    assertThat(settings.announceTo()).isEmpty();
  }

  @Test
  void multicastNeedsAnAddressThatCanHearIt() throws IOException {
    NetworkInterface via = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress());
    JausService.Builder builder = rover().multicast(GROUP, via, Framing.JAUS01);
    assertThat(assertThrows(IllegalStateException.class, builder::settings))
        .hasMessageThat()
        .contains("bind(new InetSocketAddress(3794))");
    Bench bench = new Bench(builder.bind(new InetSocketAddress(3794)));
    bench.pass(0);
    assertThat(bench.recipients()).containsExactly(GROUP);
    // The group echoes the service's own heartbeat.
    bench.ask(bench.packets().get(0));
    assertThat(bench.responder.counters().peers()).isEqualTo(0);
    assertThrows(
        IllegalArgumentException.class, () -> rover().multicast(PEER, via, Framing.JAUS01));
  }

  @Test
  void badOptionsAreRefusedAtOnce() {
    Map<String, Runnable> mistakes =
        Map.of(
            "7:255:1:1", () -> JausService.builder(JausAddress.parse("7:255:1:1"), "Rover"),
            "name", () -> JausService.builder(ROBOT, "x".repeat(80)),
            "piece size", () -> rover().pieceSize(4081),
            "reply limit", () -> rover().repliesPerSecond(0),
            "supplier timeout", () -> rover().supplierTimeout(Duration.ZERO),
            "rover.invalid",
                () -> rover().bind(InetSocketAddress.createUnresolved("rover.invalid", 1)),
            "one host", () -> JausClient.builder(STATION, GROUP, ROBOT));
    mistakes.forEach(
        (words, mistake) ->
            assertThat(assertThrows(IllegalArgumentException.class, mistake::run))
                .hasMessageThat()
                .contains(words));
  }
}
