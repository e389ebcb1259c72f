package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.UNIX;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;

/**
 * A UTC reading in the years 0000 to 9999. Unlike an {@link Instant}, it can be 23:59:60.
 *
 * @param seconds Unix seconds; in a leap second, those of the midnight that follows
 * @param nanos 0 to 999 999 999
 * @param inLeapSecond whether the clock reads 23:59:60, which only a month's last day can have
 */
public record UtcTime(
    @Si("s") @Epoch(UNIX) long seconds,
    @Unit("ns") @Epoch(DURATION) int nanos,
    boolean inLeapSecond)
    implements Comparable<UtcTime> {

  /** Throws {@link IllegalArgumentException} if a component is out of range. */
  public UtcTime {
    Require.range("Unix seconds", seconds, TimeLimits.FIRST, TimeLimits.LAST);
    TimeLimits.nanos(nanos);
    if (inLeapSecond && !LeapSeconds.startsMonth(seconds)) {
      throw new IllegalArgumentException(
          "a leap second ends a month, so none comes just before "
              + Instant.ofEpochSecond(seconds));
    }
  }

  /** The same reading, which is never in a leap second. */
  public static UtcTime from(Instant instant) {
    return new UtcTime(instant.getEpochSecond(), instant.getNano(), false);
  }

  /**
   * Reads ISO 8601 text with {@code Z} or an offset, such as {@code 2016-12-31T23:59:60.5Z}. Case
   * and surrounding blanks do not matter, and a space may stand for the {@code T}.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static UtcTime parse(String text) {
    String iso = text.strip().replace(' ', 'T');
    boolean leap = iso.startsWith(":60", 16);
    try {
      Instant instant = OffsetDateTime.parse(leap ? withSecond(iso, "59") : iso).toInstant();
      return new UtcTime(instant.getEpochSecond() + (leap ? 1 : 0), instant.getNano(), leap);
    } catch (DateTimeParseException | IllegalArgumentException e) {
      String cause =
          e instanceof DateTimeParseException && e.getCause() == null
              ? "write it like 2016-12-31T23:59:60.5Z"
              : Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new IllegalArgumentException("\"" + text + "\" is not a UTC time: " + cause, e);
    }
  }

  /** This in Unix time, where 23:59:60.x reads as the 00:00:00.x that follows it. */
  public Instant toInstant() {
    return Instant.ofEpochSecond(seconds, nanos);
  }

  /** This in TAI, by {@link LeapSeconds#current}. */
  public TaiTime toTai() {
    return toTai(LeapSeconds.current());
  }

  /**
   * This in TAI.
   *
   * @throws IllegalArgumentException if by this table UTC never had this reading
   */
  public TaiTime toTai(LeapSeconds table) {
    long second = inLeapSecond ? table.taiAtUnix(seconds - 1) + 1 : table.taiAtUnix(seconds);
    TaiTime tai = new TaiTime(second, nanos);
    if (!tai.toUtc(table).equals(this)) {
      throw new IllegalArgumentException("UTC has no " + this + " according to " + table);
    }
    return tai;
  }

  @Override
  public int compareTo(UtcTime other) {
    if (seconds != other.seconds) {
      return Long.compare(seconds, other.seconds);
    }
    int order = Boolean.compare(other.inLeapSecond, inLeapSecond);
    return order != 0 ? order : Integer.compare(nanos, other.nanos);
  }

  /** ISO 8601 text with 0, 3, 6 or 9 decimals, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return inLeapSecond
        ? withSecond(toInstant().minusSeconds(1).toString(), "60")
        : toInstant().toString();
  }

  private static String withSecond(String iso, String second) {
    return iso.substring(0, 17) + second + iso.substring(19);
  }
}
