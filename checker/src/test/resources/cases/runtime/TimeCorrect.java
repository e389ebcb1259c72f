import static dev.plumbline.annotations.Epochs.*;

import dev.plumbline.annotations.*;
import dev.plumbline.time.*;
import java.time.Duration;
import java.time.Instant;

/** Everyday use of the time types, tagged and untagged, raises nothing. */
class TimeCorrect {
  record Fix(@Unit("week") @Epoch(GPS) int week, @Unit("ms") int timeOfWeek) {}

  final CorrectedClock clock =
      CorrectedClock.create(Duration.ofSeconds(2), Duration.ofMinutes(20), System::nanoTime);

  Timestamp onFix(Fix fix) {
    clock.feedGps(GpsTime.ofWeek(fix.week(), fix.timeOfWeek() / 1000.0));
    return Timestamp.from(clock.instant());
  }

  GpsTime legacy(Fix fix, GpsTime last) {
    GpsTime.ofWeek10(last.week10(), last.timeOfWeek(), Instant.now());
    return GpsTime.ofWeek10(fix.week(), fix.timeOfWeek() * 1e-3, last.toInstant());
  }

  Timestamp fromMillis() {
    long now = System.currentTimeMillis();
    return new Timestamp(now / 1000, (int) (now % 1000) * 1000);
  }

  Timestamp fromInstant(Instant instant) {
    return new Timestamp(instant.getEpochSecond(), instant.getNano() / 1000);
  }

  @Unit("us") @Epoch(UNIX) long micros(Timestamp stamp) {
    return stamp.seconds() * 1_000_000 + stamp.microseconds();
  }

  @Si("s") @Epoch(GPS) double seconds(GpsTime time) {
    return time.seconds() + time.nanos() * 1e-9;
  }

  TaiTime fromPtp(@Unit("ns") @Epoch(TAI) long time) {
    return new TaiTime(
        Math.floorDiv(time, 1_000_000_000L), (int) Math.floorMod(time, 1_000_000_000L));
  }

  @Si("m/s") double speed(@Si("m") double distance, Timestamp from, Timestamp to) {
    double dt = (to.seconds() - from.seconds()) + (to.microseconds() - from.microseconds()) / 1e6;
    return distance / dt;
  }

  @Unit("ms") long sinceMidnight(JausTime time) {
    return ((time.hour() * 60L + time.minute()) * 60 + time.second()) * 1000 + time.millisecond();
  }

  @Si("s") double fraction(NtpTime time) {
    return time.fraction() / 4294967296.0;
  }

  long untagged(long seconds, int nanos, int week, double timeOfWeek) {
    GpsTime.ofWeek(week, timeOfWeek);
    return new GpsTime(seconds, nanos).toUtc().seconds();
  }
}
