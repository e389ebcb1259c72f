package dev.plumbline.time;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Unit;
import dev.plumbline.time.CorrectedClock.Reading;
import dev.plumbline.time.CorrectedClock.Source;
import dev.plumbline.time.CorrectedClock.Ticker;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The newest feed of each source of a {@link CorrectedClock}, and the choice among them. */
final class ClockFeeds {
  /** A UTC feed turns into TAI only when read, so that a new table cannot shift it. */
  private record Feed(
      Function<LeapSeconds, TaiTime> time, @Unit("ns") @Epoch(Epochs.MONOTONIC) long tick) {}

  private final Map<Source, Feed> feeds = new EnumMap<>(Source.class);
  private final Duration gpsTimeout;
  private final Duration ntpTimeout;
  private final Ticker ticker;

  ClockFeeds(Duration gpsTimeout, Duration ntpTimeout, Ticker ticker) {
    this.gpsTimeout = positive("gpsTimeout", gpsTimeout);
    this.ntpTimeout = positive("ntpTimeout", ntpTimeout);
    this.ticker = Objects.requireNonNull(ticker, "ticker");
  }

  private static Duration positive(String name, Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException(name + " must be positive, but is " + timeout);
    }
    return timeout;
  }

  synchronized void put(Source source, Function<LeapSeconds, TaiTime> time) {
    // A better source has now corrected the manual setting, so an outage must not bring it back.
    feeds.remove(Source.MANUAL);
    feeds.put(source, new Feed(time, ticker.nanos()));
  }

  synchronized Source source() {
    return sourceAt(ticker.nanos());
  }

  synchronized Reading read() {
    long now = ticker.nanos();
    Source source = sourceAt(now);
    Feed feed = feeds.get(source == Source.HOLDOVER ? lastInForce(now) : source);
    if (feed == null) {
      throw new DateTimeException(
          "the clock has no time yet: call feedGps, feedNtp or feedManual first");
    }
    LeapSeconds table = LeapSeconds.current();
    TaiTime time = feed.time().apply(table).plus(Duration.ofNanos(now - feed.tick()));
    return new Reading(time.toUtc(table), source);
  }

  private Source sourceAt(long now) {
    if (!left(Source.GPS, now).isNegative()) {
      return Source.GPS;
    }
    if (!left(Source.NTP, now).isNegative()) {
      return Source.NTP;
    }
    if (feeds.containsKey(Source.MANUAL)) {
      return Source.MANUAL;
    }
    return feeds.isEmpty() ? Source.NONE : Source.HOLDOVER;
  }

  /** Staying with this source means that the clock does not step on entering holdover. */
  private Source lastInForce(long now) {
    return left(Source.GPS, now).compareTo(left(Source.NTP, now)) >= 0 ? Source.GPS : Source.NTP;
  }

  /** How long GPS or NTP stays fresh. One never fed has been stale for ever. */
  private Duration left(Source source, long now) {
    Feed feed = feeds.get(source);
    Duration timeout = source == Source.GPS ? gpsTimeout : ntpTimeout;
    return feed == null
        ? Duration.ofSeconds(Long.MIN_VALUE)
        : timeout.minusNanos(now - feed.tick());
  }
}
