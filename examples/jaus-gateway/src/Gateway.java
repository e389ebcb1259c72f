package gateway;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.plumbline.annotations.Si;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.service.JausService;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/**
 * Serves a log as a JAUS vehicle on loopback. Each query for the global pose takes the next fix.
 */
final class Gateway {
  static final JausAddress VEHICLE = JausAddress.parse("7:1:1:1");

  private static final @Si("s") long PATIENCE = 30;

  private final List<Fix> fixes;
  private final Iterator<Fix> replay;
  private final Semaphore served = new Semaphore(0);

  private Gateway(List<Fix> fixes) {
    this.fixes = fixes;
    this.replay = fixes.iterator();
  }

  public static void main(String[] args) throws InterruptedException {
    if (args.length != 1) {
      System.err.println("usage: Gateway LOG");
      System.exit(2);
    }
    try {
      Log log = Log.read(Path.of(args[0]));
      System.out.println(log.summary());
      new Gateway(log.fixes()).serve();
    } catch (IOException e) {
      System.err.println("gateway: " + e.getMessage());
      System.exit(1);
    }
  }

  private void serve() throws IOException, InterruptedException {
    try (JausService service =
        JausService.builder(VEHICLE, "Replay")
            .port(0)
            .globalPoseReport(this::next)
            // A replay goes as fast as it is asked, and a reply that is dropped would lose a fix.
            .repliesPerSecond(Integer.MAX_VALUE)
            .supplierTimeout(Duration.ofSeconds(5))
            .peerTimeout(Duration.ofSeconds(2))
            .start()) {
      System.out.println("listening on port " + service.localAddress().getPort());
      for (int count = 0; count < fixes.size(); count++) {
        if (!served.tryAcquire(PATIENCE, SECONDS)) {
          throw new IOException(
              "no query for " + PATIENCE + " s, after " + count + " of " + fixes.size() + " fixes");
        }
      }
      // The last reply may not be out yet, so stay until the client has gone quiet.
      for (long waited = 0; waited < PATIENCE && service.counters().peers() > 0; waited++) {
        SECONDS.sleep(1);
      }
    }
  }

  private synchronized Optional<ReportGlobalPose> next() {
    if (!replay.hasNext()) {
      return Optional.empty();
    }
    served.release();
    return Optional.of(replay.next().toReport());
  }
}
