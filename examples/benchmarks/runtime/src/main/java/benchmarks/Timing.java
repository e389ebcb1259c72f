package benchmarks;

import java.lang.reflect.Method;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** The measurements of one benchmark, gathered over several JVMs. */
final class Timing {
  private final Method benchmark;
  private final ListStatistics nanos = new ListStatistics();
  private final ListStatistics bytes = new ListStatistics();

  Timing(Method benchmark) {
    this.benchmark = benchmark;
  }

  /** Measures in one more JVM. */
  void fork() throws RunnerException {
    String name = benchmark.getDeclaringClass().getCanonicalName() + "." + benchmark.getName();
    Options options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(name) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(4)
            .warmupTime(TimeValue.milliseconds(200))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(100))
            // Agrona needs the package. Touching the heap first keeps page faults out of the times.
            .jvmArgs(
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "-Xms512m",
                "-Xmx512m",
                "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    for (IterationResult iteration :
        new Runner(options).runSingle().getAggregatedResult().getIterationResults()) {
      nanos.addValue(iteration.getPrimaryResult().getScore());
      bytes.addValue(iteration.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
  }

  Peer peer() {
    return benchmark.getAnnotation(Peer.class);
  }

  /** The median time of one operation. */
  double nanos() {
    return nanos.getPercentile(50);
  }

  /** Half the distance between the quartiles of the times, as a fraction of the median. */
  double spread() {
    return (nanos.getPercentile(75) - nanos.getPercentile(25)) / 2 / nanos();
  }

  /** What one operation allocates. Rounding drops the little that JMH itself does. */
  long bytes() {
    return Math.round(bytes.getPercentile(50));
  }
}
