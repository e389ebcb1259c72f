import static dev.plumbline.annotations.Epochs.*;

import dev.plumbline.annotations.*;
import java.time.*;
import java.util.Date;
import java.util.concurrent.TimeUnit;

/** The tags shipped for each JDK class. */
class JdkTags {
  @Si("s") long s;
  @Unit("ms") long ms;
  @Unit("ns") long ns;
  @Si("rad") double rad;
  @Unit("deg") double deg;
  @Epoch(UNIX) @Unit("ms") long wall;
  @Epoch(GPS) @Unit("ms") long gps;
  @Epoch(MONOTONIC) @Unit("ns") long tick;

  void math(@Si("m") double m) {
    double x = Math.cos(deg); // error: unit
    x = Math.tan(m); // error: unit
    x = StrictMath.sin(deg); // error: unit
    deg = Math.asin(0.5); // error: unit
    deg = Math.acos(0.5); // error: unit
    deg = Math.atan(m / m); // error: unit
    deg = StrictMath.atan2(m, m); // error: unit
    deg = StrictMath.toDegrees(StrictMath.atan2(m, m));
    x = Math.toDegrees(deg); // error: unit
    rad = Math.toDegrees(rad); // error: unit
    m = StrictMath.sqrt(m); // error: unit
    x = StrictMath.max(m, deg); // error: unit
    rad = Math.IEEEremainder(rad, 2 * Math.PI);
    ms = Math.floorDiv(ns, 1_000_000L);
    ms = Math.multiplyExact(s, 1000L);
    ms = Math.addExact(ms, ms);
    m = Math.fma(m / s, s, m);
  }

  void clocksAndWaits(Object lock) throws InterruptedException {
    wall = System.currentTimeMillis();
    gps = System.currentTimeMillis(); // error: epoch
    tick = System.nanoTime();
    wall = System.nanoTime() / 1_000_000; // error: epoch
    ms = System.nanoTime() - tick; // error: unit
    Thread.sleep(ns); // error: unit
    Thread.sleep(ns / 1_000_000, (int) (ns % 1_000_000));
    Thread.sleep(ms, (int) ms); // error: unit
    Thread.sleep(wall - System.currentTimeMillis());
    lock.wait(ms);
    lock.wait(s); // error: unit
    wait(ms, (int) s); // error: unit
  }

  void timeUnits(TimeUnit unknown) throws InterruptedException {
    ms = TimeUnit.NANOSECONDS.toMillis(ns);
    ms = TimeUnit.MICROSECONDS.toMillis(ns); // error: unit
    ms = TimeUnit.NANOSECONDS.toSeconds(ns); // error: unit
    ms = TimeUnit.MILLISECONDS.convert(s, TimeUnit.SECONDS);
    TimeUnit.SECONDS.convert(s, TimeUnit.MILLISECONDS); // error: unit
    s = TimeUnit.MILLISECONDS.convert(s, TimeUnit.SECONDS); // error: unit
    TimeUnit.SECONDS.sleep(ms / 1000);
    TimeUnit.MINUTES.sleep(s); // error: unit
    TimeUnit.SECONDS.timedWait(this, ms); // error: unit
    ms = unknown.toMillis(s);
    unknown.sleep(ns);
  }

  void durations(Duration d) {
    Duration.ofSeconds(s, ns);
    Duration.ofSeconds(ms); // error: unit
    Duration.ofSeconds(s, ms); // error: unit
    Duration.ofNanos(ms); // error: unit
    Duration.ofMinutes(s); // error: unit
    Duration.ofNanos(System.nanoTime() - tick);
    d.plusMillis(s); // error: unit
    d.minusSeconds(ms); // error: unit
    ms = Duration.ofSeconds(s).toMillis();
    ms = d.toNanos(); // error: unit
    ms = d.getSeconds(); // error: unit
    ms = d.getSeconds() * 1000 + d.getNano() / 1_000_000;
    wall = d.toMillis(); // error: epoch
    wall += d.toMillis();
  }

  void instants(Instant i, Date date, Clock clock) {
    wall = i.toEpochMilli();
    wall = i.getEpochSecond(); // error: unit
    wall = i.getEpochSecond() * 1000 + i.getNano() / 1_000_000;
    gps = i.toEpochMilli(); // error: epoch
    Instant.ofEpochMilli(gps); // error: epoch
    Instant.ofEpochSecond(wall); // error: unit
    Instant.ofEpochSecond(wall / 1000, wall % 1000 * 1_000_000);
    i.plusSeconds(ms); // error: unit
    new Date(wall).setTime(clock.millis());
    new Date(gps); // error: epoch
    date.setTime(wall / 1000 + s); // error: unit
    s = date.getTime(); // error: unit
    gps = clock.millis(); // error: epoch
  }

  void boxes(@Unit("deg") Double boxed, @Si("s") Integer whole, @Unit("deg") Float small) {
    rad = Double.valueOf(deg); // error: unit
    rad = boxed.floatValue(); // error: unit
    rad = small.doubleValue(); // error: unit
    ms = whole.longValue(); // error: unit
    ms = Long.valueOf(s) * 1000;
    Double.compare(rad, deg); // error: unit
    Long.compare(wall, gps); // error: epoch
    Long.compare(ms, s * 1000);
    Long.max(ms, s); // error: unit
    ms = Integer.min(whole, 5); // error: unit
    Double.sum(rad, deg); // error: unit
    deg = Float.sum(small, 1f);
  }
}
