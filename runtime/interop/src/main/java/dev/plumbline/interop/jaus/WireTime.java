package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.WireType.UINT32;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.time.JausTime;
import java.time.Instant;
import java.util.Optional;

/**
 * A time stamp as it was sent. Unlike a {@link JausTime} it may name no time, as does the zero of a
 * peer whose clock is not set, so that a bad stamp does not cost the rest of a message.
 *
 * @param day of the month, from 1
 * @param hour of the day in UTC, from 0
 * @param minute of the hour
 * @param second of the minute
 * @param millisecond of the second
 */
public record WireTime(
    @Wire(type = UINT32, bits = "27-31") @Unit("d") int day,
    @Wire(type = UINT32, bits = "22-26") @Unit("h") @Epoch(DURATION) int hour,
    @Wire(type = UINT32, bits = "16-21") @Unit("min") @Epoch(DURATION) int minute,
    @Wire(type = UINT32, bits = "10-15") @Si("s") @Epoch(DURATION) int second,
    @Wire(type = UINT32, bits = "0-9") @Unit("ms") @Epoch(DURATION) int millisecond) {

  /** The millisecond in which an instant falls. */
  public static WireTime from(Instant instant) {
    JausTime time = JausTime.from(instant);
    return new WireTime(time.day(), time.hour(), time.minute(), time.second(), time.millisecond());
  }

  /** The time, or empty if a part is out of range. */
  public Optional<JausTime> toJausTime() {
    try {
      return Optional.of(new JausTime(day, hour, minute, second, millisecond));
    } catch (IllegalArgumentException noSuchTime) {
      return Optional.empty();
    }
  }
}
