package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.TAI;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/**
 * An instant of International Atomic Time, in the years 0000 to 9999. TAI counts every second, so
 * spans on it are true elapsed time.
 *
 * @param seconds from 1970-01-01T00:00:00 TAI, as in PTP and Linux's {@code CLOCK_TAI}
 * @param nanos 0 to 999 999 999
 */
public record TaiTime(@Si("s") @Epoch(TAI) long seconds, @Unit("ns") @Epoch(DURATION) int nanos)
    implements Comparable<TaiTime> {

  /** Throws {@link IllegalArgumentException} if a component is out of range. */
  public TaiTime {
    Require.range("TAI seconds", seconds, TimeLimits.FIRST, TimeLimits.LAST);
    TimeLimits.nanos(nanos);
  }

  /** An instant in TAI, by {@link LeapSeconds#current}. */
  public static TaiTime from(Instant instant) {
    return from(instant, LeapSeconds.current());
  }

  /** An instant in TAI. */
  public static TaiTime from(Instant instant, LeapSeconds table) {
    return new TaiTime(table.taiAtUnix(instant.getEpochSecond()), instant.getNano());
  }

  /** The instant at which a TAI clock shows this date and time. */
  public static TaiTime ofLabel(LocalDateTime label) {
    long seconds = label.toEpochSecond(ZoneOffset.UTC);
    return new TaiTime(seconds, label.get(ChronoField.NANO_OF_SECOND));
  }

  /** The date and time that a TAI clock shows. */
  public LocalDateTime label() {
    return LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC);
  }

  /** This in UTC, by {@link LeapSeconds#current}. */
  public UtcTime toUtc() {
    return toUtc(LeapSeconds.current());
  }

  /** This in UTC. */
  public UtcTime toUtc(LeapSeconds table) {
    return table.utcAtTai(seconds, nanos);
  }

  /** Short for {@code toUtc().toInstant()}. */
  public Instant toInstant() {
    return toUtc().toInstant();
  }

  /**
   * This in GPS time, which needs no table.
   *
   * @throws IllegalArgumentException if this is before 1980-01-06
   */
  @SuppressWarnings("plumbline:epoch.mismatch") // Defines TAI to GPS.
  public GpsTime toGps() {
    return new GpsTime(seconds - GpsTime.ORIGIN_IN_TAI, nanos);
  }

  /** This moved by an elapsed time, which may be negative. */
  public TaiTime plus(Duration span) {
    long sum = (long) nanos + span.getNano();
    return new TaiTime(
        Math.addExact(seconds + sum / 1_000_000_000, span.getSeconds()),
        (int) (sum % 1_000_000_000));
  }

  /** The time that elapses from this to {@code end}, leap seconds included. */
  public Duration until(TaiTime end) {
    return Duration.ofSeconds(end.seconds - seconds, end.nanos - nanos);
  }

  @Override
  public int compareTo(TaiTime other) {
    int order = Long.compare(seconds, other.seconds);
    return order != 0 ? order : Integer.compare(nanos, other.nanos);
  }
}
