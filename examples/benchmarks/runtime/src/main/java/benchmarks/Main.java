package benchmarks;

import benchmarks.adapter.AdapterRows;
import benchmarks.codec.FrameRows;
import benchmarks.codec.PayloadRows;
import benchmarks.codec.ScaledRows;
import benchmarks.codec.StreamRows;
import benchmarks.math.CloudRows;
import benchmarks.math.GeodesyRows;
import benchmarks.math.GeometryRows;
import benchmarks.math.TimeRows;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the rows that match a pattern, and prints the table. The script {@code run} starts it. */
public final class Main {
  private static final List<Class<?>> TOPICS =
      List.of(
          AdapterRows.class,
          PayloadRows.class,
          ScaledRows.class,
          FrameRows.class,
          StreamRows.class,
          GeometryRows.class,
          CloudRows.class,
          GeodesyRows.class,
          TimeRows.class);

  private Main() {}

  /** Takes the number of rounds, and the pattern. */
  public static void main(String[] args) throws NoSuchMethodException {
    try {
      System.exit(run(Integer.parseInt(args[0]), args[1]) ? 0 : 1);
    } catch (PatternSyntaxException e) {
      fail("'" + args[1] + "' is not a regular expression: " + e.getDescription());
    } catch (RunnerException e) {
      e.printStackTrace();
      fail("a benchmark failed, or its contenders disagree");
    }
  }

  private static boolean run(int rounds, String pattern)
      throws NoSuchMethodException, RunnerException {
    Pattern wanted = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    List<Class<?>> rows = rows().filter(row -> wanted.matcher(title(row)).find()).toList();
    if (rows.isEmpty()) {
      List<String> titles = rows().map(Main::title).toList();
      fail("'" + pattern + "' matches none of these rows:\n  " + String.join("\n  ", titles));
    }
    Table table = new Table();
    table.begin();
    for (Class<?> row : rows) {
      Timing ours = new Timing(row.getMethod("plumbline", Blackhole.class));
      List<Timing> peers = peers(row).map(Timing::new).toList();
      // Taking turns spreads a slow spell of the machine over all of them.
      for (int round = 0; round < rounds; round++) {
        ours.fork();
        for (Timing peer : peers) {
          peer.fork();
        }
      }
      table.add(row.getAnnotation(Row.class), ours, peers);
    }
    return table.allHold();
  }

  private static Stream<Class<?>> rows() {
    return TOPICS.stream()
        .flatMap(
            topic ->
                Arrays.stream(topic.getClasses())
                    .filter(nested -> nested.isAnnotationPresent(Row.class))
                    .sorted(Comparator.comparing(Main::title)));
  }

  private static Stream<Method> peers(Class<?> row) {
    return Arrays.stream(row.getMethods())
        .filter(method -> method.isAnnotationPresent(Peer.class))
        .sorted(
            Comparator.comparingDouble((Method method) -> method.getAnnotation(Peer.class).limit())
                .thenComparing(Method::getName));
  }

  private static String title(Class<?> row) {
    return row.getAnnotation(Row.class).value();
  }

  private static void fail(String message) {
    System.err.println("run: " + message);
    System.exit(2);
  }
}
