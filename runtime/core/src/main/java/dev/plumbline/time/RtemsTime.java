package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.RTEMS;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Instant;

/**
 * An instant on the clock of the RTEMS operating system.
 *
 * @param seconds from 1988-01-01 UTC, skipping leap seconds: never negative, and at most the end of
 *     9999
 * @param nanos 0 to 999 999 999
 */
public record RtemsTime(
    @Si("s") @Epoch(RTEMS) long seconds, @Unit("ns") @Epoch(DURATION) int nanos) {

  private static final long ORIGIN_IN_UNIX = 567_993_600L;

  /** Throws {@link IllegalArgumentException} if a component is out of range. */
  public RtemsTime {
    Require.range("RTEMS seconds (from 1988-01-01)", seconds, 0, TimeLimits.LAST - ORIGIN_IN_UNIX);
    TimeLimits.nanos(nanos);
  }

  /** The same instant, exactly. */
  @SuppressWarnings("plumbline:epoch.mismatch") // Defines Unix to RTEMS.
  public static RtemsTime from(Instant instant) {
    return new RtemsTime(instant.getEpochSecond() - ORIGIN_IN_UNIX, instant.getNano());
  }

  /** The same instant, exactly. */
  @SuppressWarnings("plumbline:epoch.mismatch") // Defines RTEMS to Unix.
  public Instant toInstant() {
    return Instant.ofEpochSecond(seconds + ORIGIN_IN_UNIX, nanos);
  }
}
