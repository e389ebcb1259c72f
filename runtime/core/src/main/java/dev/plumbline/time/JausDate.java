package dev.plumbline.time;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Wire;
import dev.plumbline.internal.Require;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;

/**
 * The JAUS date stamp: a day in UTC.
 *
 * @param year in full, 2000 to 2127
 * @param month 1 to 12
 * @param day of the month, from 1
 */
public record JausDate(
    @Wire(
            type = UINT16,
            bits = "9-15",
            scaled = {2000, 2127})
        int year,
    @Wire(type = UINT16, bits = "5-8") int month,
    @Wire(type = UINT16, bits = "0-4") int day) {

  /** Throws {@link IllegalArgumentException} unless the day exists and the stamp can hold it. */
  public JausDate {
    Require.range("JAUS year", year, 2000, 2127);
    Require.range("JAUS month", month, 1, 12);
    Require.range("JAUS day", day, 1, YearMonth.of(year, month).lengthOfMonth());
  }

  /** The same day. */
  public static JausDate from(LocalDate date) {
    return new JausDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  /** The UTC day in which an instant falls. */
  public static JausDate from(Instant instant) {
    return from(TimeLimits.inUtc(instant).toLocalDate());
  }

  /** Reads the form that {@link #bits} writes. */
  public static JausDate fromBits(short bits) {
    return new JausDate(2000 + ((bits >> 9) & 127), (bits >> 5) & 15, bits & 31);
  }

  /** The wire form: from the lowest bit, 5 of day, 4 of month, and 7 of years since 2000. */
  public short bits() {
    return (short) (((year - 2000) << 9) | (month << 5) | day);
  }

  /** The same day. */
  public LocalDate toLocalDate() {
    return LocalDate.of(year, month, day);
  }

  /** The midnight, in UTC, with which this day begins. */
  public Instant toInstant() {
    return toLocalDate().atStartOfDay().toInstant(ZoneOffset.UTC);
  }
}
