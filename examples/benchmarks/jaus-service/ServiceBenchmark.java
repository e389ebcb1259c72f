import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.interop.jaus.QueryGlobalPose;
import dev.plumbline.interop.jaus.QueryGlobalPoseCodec;
import dev.plumbline.interop.jaus.service.JausClient;
import dev.plumbline.interop.jaus.service.JausService;
import dev.plumbline.pose.WorldEulerPose;
import dev.plumbline.pose.WorldPose;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/**
 * Measures a JAUS service on loopback. A round is 100,000 datagrams. Each timed query follows its
 * share of the malformed ones, so its latency includes the time that the service spends on them.
 */
public final class ServiceBenchmark {
  private static final int DATAGRAMS = 100_000;
  private static final int ROUNDS = 3;
  private static final JausAddress ROBOT = JausAddress.parse("7:1:1:1");
  private static final JausAddress STATION = JausAddress.parse("2:1:1:1");

  private ServiceBenchmark() {}

  public static void main(String[] args) throws IOException {
    WorldPose pose =
        new WorldEulerPose(new LatLon(0.9, -1.9), 770, new EulerAngles(1, 0.2, -0.3))
            .toQuaternion();
    try (JausService service =
            JausService.builder(ROBOT, "Rover")
                .port(0)
                .repliesPerSecond(Integer.MAX_VALUE)
                .globalPose(() -> Optional.of(pose))
                .start();
        JausClient client = JausClient.builder(STATION, service.localAddress(), ROBOT).open();
        DatagramSocket noise = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      round(service, client, noise, 1); // Warms up.
      for (int malformedPerQuery : new int[] {0, 1, 9}) {
        for (int i = 0; i < ROUNDS; i++) {
          System.out.println(round(service, client, noise, malformedPerQuery));
        }
      }
      System.out.println(service.counters());
    }
  }

  private static String round(
      JausService service, JausClient client, DatagramSocket noise, int malformedPerQuery)
      throws IOException {
    JausPacket query =
        JausPacket.of(QueryGlobalPoseCodec.INSTANCE, QueryGlobalPose.ALL, STATION, ROBOT);
    byte[] valid = JausDatagram.of(JausDatagram.Framing.JAUS01, query).encode();
    Random random = new Random(1);
    long[] latencies = new long[DATAGRAMS / (malformedPerQuery + 1)];
    long receivedBefore = service.counters().received();
    long start = System.nanoTime();
    for (int i = 0; i < latencies.length; i++) {
      for (int j = 0; j < malformedPerQuery; j++) {
        byte[] bytes = Arrays.copyOf(valid, random.nextInt(valid.length));
        if (random.nextBoolean()) {
          random.nextBytes(bytes);
        }
        noise.send(new DatagramPacket(bytes, bytes.length, service.localAddress()));
      }
      long asked = System.nanoTime();
      client.globalPose().orElseThrow();
      latencies[i] = System.nanoTime() - asked;
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    long received = service.counters().received() - receivedBefore;
    Arrays.sort(latencies);
    long median = latencies[latencies.length / 2];
    long slow = latencies[latencies.length * 99 / 100];
    System.gc();
    return "%d malformed a query: %d datagrams, %.0f a second, median %.0f us, p99 %.0f us, heap %d kB"
        .formatted(
            malformedPerQuery,
            received,
            received / seconds,
            median / 1e3,
            slow / 1e3,
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1000);
  }
}
