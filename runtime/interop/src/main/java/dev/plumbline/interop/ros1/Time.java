package dev.plumbline.interop.ros1;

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
 * A ROS 1 time, from 1970 to 2106.
 *
 * @param secs whole seconds since 1970
 * @param nsecs the part of a second after them
 */
public record Time(
    @Wire(type = UINT32) @Si("s") @Epoch(UNIX) long secs,
    @Wire(type = UINT32) @Unit("ns") @Epoch(DURATION) long nsecs) {
  /** The same instant. Throws {@link IllegalArgumentException} if it is out of range. */
  public static Time from(Instant instant) {
    Require.range("Unix seconds", instant.getEpochSecond(), 0, 0xFFFF_FFFFL);
    return new Time(instant.getEpochSecond(), instant.getNano());
  }

  /** The same instant. */
  public Instant toInstant() {
    return Instant.ofEpochSecond(secs, nsecs);
  }
}
