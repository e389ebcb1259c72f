package benchmarks;

import java.util.List;
import java.util.Locale;

/** Prints the results as Markdown, with a verdict on each target. */
final class Table {
  private boolean allHold = true;

  void begin() {
    System.out.printf(
        """
        Times for one item in the median JVM, and from the quickest JVM to the slowest. Java %s, %d cores.

        | work | ours, ns | ours, B | beside | its ns | its B | ours / its | target | holds |
        |---|--:|--:|---|--:|--:|--:|---|---|
        """,
        Runtime.version(), Runtime.getRuntime().availableProcessors());
  }

  void add(Row row, Timing ours, List<Timing> peers) {
    String lead = row.value() + " | " + time(ours) + " | " + ours.bytes();
    for (Timing peer : peers) {
      double ratio = ours.nanos() / peer.nanos();
      double limit = peer.peer().limit();
      String verdict = " | ";
      if (Double.isFinite(limit)) {
        boolean holds = ratio <= limit && (!row.thrifty() || ours.bytes() <= peer.bytes());
        allHold &= holds;
        verdict =
            format(
                "at most %.2f%s | %s",
                limit, row.thrifty() ? ", no more B" : "", holds ? "yes" : "NO");
      }
      System.out.print(
          format(
              "| %s | %s | %s | %d | %.3f | %s |\n",
              lead, peer.peer().value(), time(peer), peer.bytes(), ratio, verdict));
      lead = " | | ";
    }
  }

  boolean allHold() {
    return allHold;
  }

  private static String time(Timing timing) {
    String number = timing.nanos() < 10 ? "%.2f" : timing.nanos() < 100 ? "%.1f" : "%.0f";
    return format("% (%–%)".replace("%", number), timing.nanos(), timing.least(), timing.most());
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
