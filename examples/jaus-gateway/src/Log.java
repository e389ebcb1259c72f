package gateway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The fixes in a log, and what became of everything else in it. */
final class Log {
  private static final int MAX_MIB = 64;
  private static final int MAX_LISTED = 100;

  private final Path path;
  private final List<Fix> fixes = new ArrayList<>();
  private int used;
  private int withoutFix;
  private int other;
  private int bad;

  private Log(Path path) {
    this.path = path;
  }

  /** Reads a file as MAVLink if its name ends in .tlog, and otherwise as NMEA. */
  static Log read(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new IOException(path + (Files.exists(path) ? " is not a file" : " does not exist"));
    }
    if (!Files.isReadable(path)) {
      throw new IOException(path + " may not be read");
    }
    if (Files.size(path) > MAX_MIB << 20) {
      throw new IOException(path + " is over the limit of " + MAX_MIB + " MiB");
    }
    byte[] bytes = Files.readAllBytes(path);
    if (bytes.length == 0) {
      throw new IOException(path + " is empty");
    }
    Log log = new Log(path);
    boolean mavlink = path.toString().toLowerCase(Locale.ROOT).endsWith(".tlog");
    if (mavlink) {
      new TlogReader(log, bytes).read();
    } else {
      new NmeaReader(log).read(bytes);
    }
    if (log.fixes.isEmpty()) {
      String wanted =
          mavlink
              ? "MAVLink GLOBAL_POSITION_INT with a fix"
              : "NMEA GGA or RMC with a fix, and its name does not end in .tlog";
      throw new IOException(path + " has no " + wanted + " (" + log.summary() + ")");
    }
    return log;
  }

  List<Fix> fixes() {
    return List.copyOf(fixes);
  }

  void add(Fix fix) {
    fixes.add(fix);
  }

  void countUsed() {
    used++;
  }

  void countWithoutFix() {
    withoutFix++;
  }

  void countOther() {
    other++;
  }

  /** Counts a fault, and tells standard error where it is. */
  void countBad(String place, String problem) {
    bad++;
    if (bad <= MAX_LISTED) {
      System.err.println(path.getFileName() + ", " + place + ": " + problem);
    } else if (bad == MAX_LISTED + 1) {
      System.err.println(path.getFileName() + ", from " + place + ": more faults, only counted");
    }
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "%d fixes; %d records: %d used, %d without a fix, %d other, %d bad",
        fixes.size(),
        used + withoutFix + other + bad,
        used,
        withoutFix,
        other,
        bad);
  }
}
