package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.MONOTONIC;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A clock that follows the best source that you feed it: GPS, then NTP, then a manual setting (DRDC
 * TR 2005-228, section 6.3.2). It is safe for any number of threads.
 *
 * <p>A feed says what time it is at the moment of the call. From there the clock runs on a
 * monotonic ticker. It steps, backward too, at a feed and when the source changes, so do not time
 * intervals with it. Until the first feed, reading it throws {@link DateTimeException}.
 */
public final class CorrectedClock extends Clock {
  /** What the clock follows, best first. */
  public enum Source {
    /** A GPS feed no older than its timeout. */
    GPS,
    /** An NTP feed no older than its timeout. */
    NTP,
    /** A manual setting made since the last GPS or NTP feed. It has no timeout. */
    MANUAL,
    /** The source that went stale last, when there has been no manual setting since. */
    HOLDOVER,
    /** Nothing has been fed, so the clock cannot be read. */
    NONE
  }

  /** A time, and the source that was in force for it. */
  public record Reading(UtcTime time, Source source) {}

  /** A counter that never goes back, like {@link System#nanoTime}. */
  @FunctionalInterface
  public interface Ticker {
    /** The count now. Only differences matter, so it may wrap. */
    @Unit("ns")
    @Epoch(MONOTONIC)
    long nanos();
  }

  private final ClockFeeds feeds;
  private final ZoneId zone;

  private CorrectedClock(ClockFeeds feeds, ZoneId zone) {
    this.feeds = feeds;
    this.zone = Objects.requireNonNull(zone, "zone");
  }

  /** A clock in UTC on {@link System#nanoTime}. A timeout is how long a feed stays in force. */
  public static CorrectedClock create(Duration gpsTimeout, Duration ntpTimeout) {
    return create(gpsTimeout, ntpTimeout, System::nanoTime);
  }

  /** A clock on your own ticker, for tests and simulations. */
  public static CorrectedClock create(Duration gpsTimeout, Duration ntpTimeout, Ticker ticker) {
    return new CorrectedClock(new ClockFeeds(gpsTimeout, ntpTimeout, ticker), ZoneOffset.UTC);
  }

  /** Gives the time from a GPS receiver. */
  public void feedGps(GpsTime now) {
    TaiTime tai = now.toTai();
    feeds.put(Source.GPS, table -> tai);
  }

  /** Gives the time from an NTP server. */
  public void feedNtp(NtpTime now) {
    feed(Source.NTP, now.toInstant());
  }

  /**
   * Gives the time by hand. It counts while GPS and NTP are stale or absent, until either is fed.
   */
  public void feedManual(Instant now) {
    feed(Source.MANUAL, now);
  }

  private void feed(Source source, Instant now) {
    Require.range("Unix seconds", now.getEpochSecond(), TimeLimits.FIRST, TimeLimits.LAST);
    feeds.put(source, table -> TaiTime.from(now, table));
  }

  /** The source in force now. */
  public Source source() {
    return feeds.source();
  }

  /**
   * The time in UTC, by {@link LeapSeconds#current}, together with its source.
   *
   * @throws DateTimeException if nothing has been fed
   */
  public Reading read() {
    return feeds.read();
  }

  /**
   * The time in Unix terms, so after a leap second one second repeats.
   *
   * @throws DateTimeException if nothing has been fed
   */
  @Override
  public Instant instant() {
    return read().time().toInstant();
  }

  @Override
  public ZoneId getZone() {
    return zone;
  }

  /** A view in another zone. Feeding either clock feeds both. */
  @Override
  public CorrectedClock withZone(ZoneId zone) {
    return new CorrectedClock(feeds, zone);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CorrectedClock clock
        && feeds.equals(clock.feeds)
        && zone.equals(clock.zone);
  }

  @Override
  public int hashCode() {
    return Objects.hash(feeds, zone);
  }
}
