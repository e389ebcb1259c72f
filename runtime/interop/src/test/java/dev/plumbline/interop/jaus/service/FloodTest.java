package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.framed;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.packet;
import static dev.plumbline.interop.jaus.service.Bench.piece;
import static dev.plumbline.interop.jaus.service.Bench.rover;

import dev.plumbline.interop.jaus.QueryIdentification.Level;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class FloodTest {
  private static final int BATCH = 20;

  private final Random random = new Random(3794);

  @Test
  void aHundredThousandMixedDatagramsLeaveItAnsweringInTheSameMemory() throws IOException {
    try (JausService service = rover().port(0).repliesPerSecond(Integer.MAX_VALUE).start();
        JausClient client = LoopbackTest.client(service.localAddress()).open();
        DatagramSocket flood = new DatagramSocket(loopback(0))) {
      send(10_000, flood, service.localAddress(), client);
      long before = retained();
      send(90_000, flood, service.localAddress(), client);
      // Twelve bytes kept for each datagram would be more.
      assertThat(retained() - before).isLessThan(1_000_000);
      assertThat(client.globalPose().orElseThrow().toEuler().elevation()).isWithin(1e-4).of(770);
      JausCounters counters = service.counters();
      assertThat(counters.received()).isAtLeast(100_000 + 100_000 / BATCH);
      assertThat(counters.dropped(Drop.MALFORMED)).isAtLeast(40_000);
      assertThat(counters.dropped(Drop.INCOMPLETE)).isGreaterThan(15_000);
      assertThat(counters.sent()).isGreaterThan(20_000);
    }
  }

  /** Each batch ends with a query, so that the socket's buffer cannot overflow and hide any. */
  private void send(int count, DatagramSocket flood, InetSocketAddress to, JausClient client)
      throws IOException {
    for (int i = 1; i <= count; i++) {
      byte[] bytes = datagram(i % 5);
      flood.send(new DatagramPacket(bytes, bytes.length, to));
      if (i % BATCH == 0) {
        assertThat(client.identification(Level.SYSTEM).name()).isEqualTo("Rover");
      }
    }
  }

  private byte[] datagram(int kind) {
    byte[] bytes =
        framed(kind == 4 ? piece(0x2402, 2, 1, "00".repeat(500)) : packet(0x2402, "ff01"));
    switch (kind) {
      case 0 -> random.nextBytes(bytes);
      case 1 -> bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
      case 2 -> bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      case 4 -> {
        // A long message that never ends, from one of 64,516 sources.
        bytes[16] = (byte) (1 + random.nextInt(254));
        bytes[17] = (byte) (1 + random.nextInt(254));
      }
      default -> {}
    }
    return bytes;
  }

  private static long retained() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
