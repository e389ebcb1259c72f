package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Wire;
import dev.plumbline.time.JausDate;
import java.time.Instant;
import java.util.Optional;

/**
 * A date stamp as it was sent. Unlike a {@link JausDate} it may name no day, as when OpenJAUS sends
 * January as month 0.
 *
 * @param year in full, from 2000
 * @param month from 1
 * @param day of the month, from 1
 */
public record WireDate(
    @Wire(
            type = UINT16,
            bits = "9-15",
            scaled = {2000, 2127})
        int year,
    @Wire(type = UINT16, bits = "5-8") int month,
    @Wire(type = UINT16, bits = "0-4") int day) {

  /**
   * The UTC day in which an instant falls.
   *
   * @throws IllegalArgumentException outside the years 2000 to 2127
   */
  public static WireDate from(Instant instant) {
    JausDate date = JausDate.from(instant);
    return new WireDate(date.year(), date.month(), date.day());
  }

  /** The date, or empty if there is no such day. */
  public Optional<JausDate> toJausDate() {
    try {
      return Optional.of(new JausDate(year, month, day));
    } catch (IllegalArgumentException noSuchDay) {
      return Optional.empty();
    }
  }
}
