package benchmarks.math;

import benchmarks.Agree;
import benchmarks.Inputs;
import benchmarks.Peer;
import benchmarks.Row;
import dev.plumbline.time.GpsTime;
import dev.plumbline.time.UtcTime;
import java.time.Instant;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.threeten.extra.scale.TaiInstant;
import org.threeten.extra.scale.UtcInstant;

/**
 * GPS time to a UTC reading that can show a leap second. ThreeTen-Extra has no GPS time, so it is
 * handed the same instants in TAI.
 */
public final class TimeRows {
  /** 1980-01-06 UTC, in seconds from 1958-01-01 TAI. */
  private static final long GPS_ORIGIN_IN_TAI = 8040L * 86_400 + 19;

  /** 1970-01-01, as a Modified Julian Day. */
  private static final long UNIX_ORIGIN_DAY = 40_587;

  private TimeRows() {}

  /** Instants from the start of a year to 2030. */
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public abstract static class Instants {
    private final GpsTime[] gps;
    private final TaiInstant[] tai;

    Instants(int firstYear) {
      long first = secondsAt(firstYear);
      long last = secondsAt(2030);
      gps =
          Inputs.of(
              GpsTime[]::new,
              random -> new GpsTime(random.nextLong(first, last), random.nextInt(1_000_000_000)));
      tai = Arrays.stream(gps).map(Instants::inTai).toArray(TaiInstant[]::new);
    }

    private static long secondsAt(int year) {
      return GpsTime.from(Instant.parse(year + "-01-06T00:00:00Z")).seconds();
    }

    private static TaiInstant inTai(GpsTime time) {
      return TaiInstant.ofTaiSeconds(time.seconds() + GPS_ORIGIN_IN_TAI, time.nanos());
    }

    @Setup
    public void agree() {
      for (int i = 0; i < gps.length; i++) {
        UtcTime ours = gps[i].toUtc();
        UtcInstant its = tai[i].toUtcInstant();
        Agree.on(
            "ThreeTen-Extra",
            ours.toInstant(),
            Instant.ofEpochSecond(
                (its.getModifiedJulianDay() - UNIX_ORIGIN_DAY) * 86_400, its.getNanoOfDay()));
      }
    }

    void convert(Blackhole sink) {
      for (GpsTime time : gps) {
        sink.consume(time.toUtc());
      }
    }

    void convertWithThreeTen(Blackhole sink) {
      for (TaiInstant time : tai) {
        sink.consume(time.toUtcInstant());
      }
    }
  }

  /** After the last leap second, as live data is. */
  @Row("time, GPS to UTC, since 2017")
  public static class Recent extends Instants {
    public Recent() {
      super(2017);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      convert(sink);
    }

    @Benchmark
    @Peer(value = "ThreeTen-Extra", limit = 1 / 1.5)
    public void threeTen(Blackhole sink) {
      convertWithThreeTen(sink);
    }
  }

  /** In no order, so that the table is searched. */
  @Row("time, GPS to UTC, since 1980")
  public static class Historic extends Instants {
    public Historic() {
      super(1980);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      convert(sink);
    }

    @Benchmark
    @Peer(value = "ThreeTen-Extra", limit = 1 / 1.5)
    public void threeTen(Blackhole sink) {
      convertWithThreeTen(sink);
    }
  }
}
