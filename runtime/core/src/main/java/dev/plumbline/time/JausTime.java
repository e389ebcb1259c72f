package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.WireType.UINT32;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.internal.Require;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;

/**
 * The JAUS time stamp: a UTC reading with no month or year.
 *
 * @param day of the month, 1 to 31
 * @param hour 0 to 23
 * @param minute 0 to 59
 * @param second 0 to 59, so never a leap second
 * @param millisecond 0 to 999
 */
public record JausTime(
    @Wire(type = UINT32, bits = "27-31") @Unit("d") int day,
    @Wire(type = UINT32, bits = "22-26") @Unit("h") @Epoch(DURATION) int hour,
    @Wire(type = UINT32, bits = "16-21") @Unit("min") @Epoch(DURATION) int minute,
    @Wire(type = UINT32, bits = "10-15") @Si("s") @Epoch(DURATION) int second,
    @Wire(type = UINT32, bits = "0-9") @Unit("ms") @Epoch(DURATION) int millisecond) {

  /** Throws {@link IllegalArgumentException} if a component is out of range. */
  public JausTime {
    Require.range("JAUS day", day, 1, 31);
    Require.range("JAUS hour", hour, 0, 23);
    Require.range("JAUS minute", minute, 0, 59);
    Require.range("JAUS second", second, 0, 59);
    Require.range("JAUS millisecond", millisecond, 0, 999);
  }

  /** The millisecond in which an instant falls: finer digits are dropped, toward the past. */
  public static JausTime from(Instant instant) {
    LocalDateTime utc = TimeLimits.inUtc(instant);
    return new JausTime(
        utc.getDayOfMonth(),
        utc.getHour(),
        utc.getMinute(),
        utc.getSecond(),
        utc.getNano() / 1_000_000);
  }

  /** Reads the form that {@link #bits} writes. */
  public static JausTime fromBits(int bits) {
    return new JausTime(
        bits >>> 27, (bits >> 22) & 31, (bits >> 16) & 63, (bits >> 10) & 63, bits & 1023);
  }

  /**
   * The wire form: from the lowest bit, 10 of millisecond, 6 of second, 6 of minute, 5 of hour and
   * 5 of day. As an {@code int} it is negative from the 16th on.
   */
  public int bits() {
    return (day << 27) | (hour << 22) | (minute << 16) | (second << 10) | millisecond;
  }

  /**
   * The instant on a date.
   *
   * @throws IllegalArgumentException if the two stamps name different days of the month
   */
  public Instant toInstant(JausDate date) {
    if (date.day() != day) {
      throw new IllegalArgumentException(
          "the time stamp is of day " + day + ", but the date stamp is " + date.toLocalDate());
    }
    return on(date.toLocalDate());
  }

  /**
   * The instant with this stamp that is nearest to {@code reference}, or the earlier of two. A
   * reference less than 14 days off, such as the time of receipt, always finds the right one.
   */
  public Instant nearest(Instant reference) {
    YearMonth month = YearMonth.from(TimeLimits.inUtc(reference));
    Instant before = search(month, -1, reference);
    Instant after = search(month, 1, reference);
    Duration since = Duration.between(before, reference);
    return since.compareTo(Duration.between(reference, after)) <= 0 ? before : after;
  }

  /** The first match on one side of the reference. Short months lack the last days. */
  private Instant search(YearMonth start, int direction, Instant reference) {
    for (YearMonth month = start; ; month = month.plusMonths(direction)) {
      if (month.isValidDay(day)) {
        Instant match = on(month.atDay(day));
        if (match.compareTo(reference) * direction >= 0) {
          return match;
        }
      }
    }
  }

  private Instant on(LocalDate date) {
    return date.atTime(hour, minute, second, millisecond * 1_000_000).toInstant(ZoneOffset.UTC);
  }
}
