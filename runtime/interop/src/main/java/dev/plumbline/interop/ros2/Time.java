package dev.plumbline.interop.ros2;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.UNIX;
import static dev.plumbline.annotations.WireType.UINT32;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.internal.Require;
import java.time.Instant;

/**
 * {@code builtin_interfaces/msg/Time}, from 1901 to 2038. Nanoseconds count forward even before
 * 1970.
 *
 * @param sec whole seconds since 1970
 * @param nanosec the part of a second after them
 */
public record Time(
    @Si("s") @Epoch(UNIX) int sec, @Wire(type = UINT32) @Unit("ns") @Epoch(DURATION) long nanosec) {
  /** The same instant. Throws {@link IllegalArgumentException} if it is out of range. */
  public static Time from(Instant instant) {
    Require.range("Unix seconds", instant.getEpochSecond(), Integer.MIN_VALUE, Integer.MAX_VALUE);
    return new Time((int) instant.getEpochSecond(), instant.getNano());
  }

  /** The same instant. */
  public Instant toInstant() {
    return Instant.ofEpochSecond(sec, nanosec);
  }
}
