package benchmarks;

import java.lang.reflect.Method;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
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
    String heap = benchmark.getDeclaringClass().getAnnotation(Row.class).heap();
    Options options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(name) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            // The codecs' times settle only after some two seconds.
            .warmupIterations(15)
            .warmupTime(TimeValue.milliseconds(200))
            .measurementIterations(25)
            .measurementTime(TimeValue.milliseconds(20))
            // Agrona needs the package. Touching the heap first keeps page faults out of the times.
            .jvmArgs(
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "-Xms" + heap,
                "-Xmx" + heap,
                "-XX:+AlwaysPreTouch",
                // The BLAS binding would log each back end that it does not find.
                "-Djava.util.logging.config.file=",
                "-D" + ByHand.TO_EVEN + "=" + (peer() != null && peer().tiesToEven()))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    RunResult result = new Runner(options).runSingle();
    nanos.addValue(result.getPrimaryResult().getStatistics().getPercentile(50));
    bytes.addValue(result.getSecondaryResults().get("gc.alloc.rate.norm").getStatistics().getMin());
  }

  Peer peer() {
    return benchmark.getAnnotation(Peer.class);
  }

  /** The time of one operation: the median over JVMs of each JVM's median iteration. */
  double nanos() {
    return nanos.getPercentile(50);
  }

  /** That of the quickest JVM. */
  double least() {
    return nanos.getMin();
  }

  /** That of the slowest JVM. */
  double most() {
    return nanos.getMax();
  }

  /** What one operation allocates. Rounding drops the little that JMH itself does. */
  long bytes() {
    return Math.round(bytes.getPercentile(50));
  }
}
