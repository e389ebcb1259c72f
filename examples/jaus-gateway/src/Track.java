package gateway;

import dev.plumbline.annotations.Si;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.WireTime;
import dev.plumbline.interop.jaus.service.JausClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Asks the gateway for its global pose a number of times, and prints a row for each report. */
final class Track {
  private static final JausAddress CONSOLE = JausAddress.parse("8:1:1:1");
  private static final String ROW = "%5s %3s %12s %13s %14s %9s %8s %8s %8s%n";
  private static final String ABSENT = "-";

  private Track() {}

  public static void main(String[] args) {
    if (args.length != 2 || !args[0].matches("\\d{1,5}") || !args[1].matches("\\d{1,9}")) {
      System.err.println("usage: Track PORT FIXES");
      System.exit(2);
    }
    try {
      print(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("track: " + e.getMessage());
      System.exit(1);
    }
  }

  private static void print(int port, int fixes) throws IOException {
    var gateway = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    // Longer than the gateway waits for its supplier, since a repeated query would skip a fix.
    Duration timeout = Duration.ofSeconds(6);
    try (JausClient vehicle =
        JausClient.builder(CONSOLE, gateway, Gateway.VEHICLE).timeout(timeout).open()) {
      System.out.printf(
          ROW, "fix", "day", "UTC", "lat deg", "lon deg", "MSL m", "roll deg", "pitch", "yaw");
      for (int number = 1; number <= fixes; number++) {
        print(number, vehicle.globalPoseReport());
      }
    }
  }

  private static void print(int number, ReportGlobalPose report) throws IOException {
    LatLon place =
        report.toPlace().orElseThrow(() -> new IOException("the gateway has no fix " + number));
    System.out.printf(
        ROW,
        number,
        report.time().map(time -> format("%02d", time.day())).orElse(ABSENT),
        report.time().map(Track::timeOfDay).orElse(ABSENT),
        format("%.9f", place.latitudeDegrees()),
        format("%.9f", place.longitudeDegrees()),
        report.altitude().map(altitude -> format("%.3f", altitude)).orElse(ABSENT),
        degrees(report.roll()),
        degrees(report.pitch()),
        degrees(report.yaw()));
  }

  private static String timeOfDay(WireTime time) {
    return format(
        "%02d:%02d:%02d.%03d", time.hour(), time.minute(), time.second(), time.millisecond());
  }

  private static String degrees(Optional<@Si("rad") Double> angle) {
    return angle.map(radians -> format("%.3f", Math.toDegrees(radians))).orElse(ABSENT);
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
