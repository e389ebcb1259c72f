package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.GPS;
import static dev.plumbline.annotations.Epochs.TAI;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Duration;
import java.time.Instant;

/**
 * An instant of GPS time, which counts every second and stays 19 s behind TAI.
 *
 * @param seconds from 1980-01-06T00:00:00 UTC: never negative, and at most the end of 9999
 * @param nanos 0 to 999 999 999
 */
public record GpsTime(@Si("s") @Epoch(GPS) long seconds, @Unit("ns") @Epoch(DURATION) int nanos)
    implements Comparable<GpsTime> {

  static final long ORIGIN_IN_TAI = 315_964_800L + 19;

  /** Throws {@link IllegalArgumentException} if a component is out of range. */
  public GpsTime {
    Require.range("GPS seconds (from 1980-01-06)", seconds, 0, TimeLimits.LAST - ORIGIN_IN_TAI);
    TimeLimits.nanos(nanos);
  }

  /** An instant in GPS time, by {@link LeapSeconds#current}. */
  public static GpsTime from(Instant instant) {
    return from(instant, LeapSeconds.current());
  }

  /** An instant in GPS time. */
  public static GpsTime from(Instant instant, LeapSeconds table) {
    return TaiTime.from(instant, table).toGps();
  }

  /**
   * The instant in a week, to the nearest nanosecond.
   *
   * @param week the full number, which does not roll over
   * @param timeOfWeek from the start of Sunday in GPS time: at least 0, and less than 604 800
   */
  public static GpsTime ofWeek(
      @Unit("week") @Epoch(GPS) int week, @Si("s") @Epoch(DURATION) double timeOfWeek) {
    Require.range("GPS week", week, 0, (TimeLimits.LAST - ORIGIN_IN_TAI) / 604_800);
    if (!(timeOfWeek >= 0 && timeOfWeek < 604_800)) {
      throw new IllegalArgumentException(
          "time of week must be at least 0 and less than 604800 s, but is " + timeOfWeek);
    }
    long whole = (long) timeOfWeek;
    long nanos = Math.round((timeOfWeek - (double) whole) * 1e9);
    return new GpsTime(week * 604_800L + whole, 0).plus(Duration.ofNanos(nanos));
  }

  /**
   * The instant nearest to {@code pivot} whose week is {@code week} modulo 1024, as in the legacy
   * navigation message. The pivot must be right to 512 weeks, or 9.8 years.
   */
  public static GpsTime ofWeek10(
      @Unit("week") int week, @Si("s") @Epoch(DURATION) double timeOfWeek, Instant pivot) {
    return unfold(week, 1024, timeOfWeek, pivot);
  }

  /** As {@link #ofWeek10}, but modulo 8192, as in CNAV. The pivot must be right to 78 years. */
  public static GpsTime ofWeek13(
      @Unit("week") int week, @Si("s") @Epoch(DURATION) double timeOfWeek, Instant pivot) {
    return unfold(week, 8192, timeOfWeek, pivot);
  }

  private static GpsTime unfold(int week, int weeks, double timeOfWeek, Instant pivot) {
    Require.range("GPS week modulo " + weeks, week, 0, weeks - 1);
    GpsTime first = ofWeek(week, timeOfWeek);
    TaiTime around = TaiTime.from(pivot);
    // A pivot before the week's first occurrence has no earlier one to choose.
    if (around.compareTo(first.toTai()) <= 0) {
      return first;
    }
    long seconds = TimeLimits.unfold(first.seconds, weeks * 604_800L, around.toGps().seconds);
    return new GpsTime(seconds, first.nanos);
  }

  /** The full week number. */
  public @Unit("week") @Epoch(GPS) int week() {
    return (int) (seconds / 604_800);
  }

  /** The week modulo 1024. It has an epoch of its own, so it cannot pass for a full week. */
  public @Unit("week") @Epoch("GPS_MOD_1024") int week10() {
    return week() % 1024;
  }

  /** The week modulo 8192, likewise with an epoch of its own. */
  public @Unit("week") @Epoch("GPS_MOD_8192") int week13() {
    return week() % 8192;
  }

  /** The time since the week began. A double holds it to better than a nanosecond. */
  public @Si("s") @Epoch(DURATION) double timeOfWeek() {
    return (double) (seconds % 604_800) + nanos / 1e9;
  }

  /** This in TAI, which needs no table. */
  public TaiTime toTai() {
    return new TaiTime(taiSeconds(), nanos);
  }

  /** This in UTC, by {@link LeapSeconds#current}. */
  public UtcTime toUtc() {
    return toUtc(LeapSeconds.current());
  }

  /** This in UTC. */
  public UtcTime toUtc(LeapSeconds table) {
    return table.utcAtTai(taiSeconds(), nanos);
  }

  /** Short for {@code toUtc().toInstant()}. */
  public Instant toInstant() {
    return toUtc().toInstant();
  }

  /** This moved by an elapsed time, which may be negative. */
  public GpsTime plus(Duration span) {
    return toTai().plus(span).toGps();
  }

  /** The time that elapses from this to {@code end}, leap seconds included. */
  public Duration until(GpsTime end) {
    return toTai().until(end.toTai());
  }

  @Override
  public int compareTo(GpsTime other) {
    return toTai().compareTo(other.toTai());
  }

  @SuppressWarnings("plumbline:epoch.mismatch") // Defines GPS to TAI.
  private @Si("s") @Epoch(TAI) long taiSeconds() {
    return seconds + ORIGIN_IN_TAI;
  }
}
