package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.UNIX;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Instant;

/**
 * The standard time stamp of DRDC TR 2005-228, section 6.3.1, in the years 0000 to 9999.
 *
 * @param seconds from 1970-01-01 UTC, skipping leap seconds
 * @param microseconds 0 to 999 999, counted forward from {@code seconds} even before 1970
 */
public record Timestamp(
    @Si("s") @Epoch(UNIX) long seconds, @Unit("us") @Epoch(DURATION) int microseconds)
    implements Comparable<Timestamp> {

  /** Throws {@link IllegalArgumentException} if a component is out of range. */
  public Timestamp {
    Require.range("Unix seconds", seconds, TimeLimits.FIRST, TimeLimits.LAST);
    Require.range("microseconds", microseconds, 0, 999_999);
  }

  /** The microsecond in which an instant falls: finer digits are dropped, toward the past. */
  public static Timestamp from(Instant instant) {
    return new Timestamp(instant.getEpochSecond(), instant.getNano() / 1000);
  }

  /** The same instant, exactly. */
  public Instant toInstant() {
    return Instant.ofEpochSecond(seconds, microseconds * 1000L);
  }

  @Override
  public int compareTo(Timestamp other) {
    int order = Long.compare(seconds, other.seconds);
    return order != 0 ? order : Integer.compare(microseconds, other.microseconds);
  }
}
