package dev.plumbline.time;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The limits that the time types share. */
final class TimeLimits {
  /** 0000-01-01T00:00:00, in seconds from 1970. */
  static final long FIRST = -62_167_219_200L;

  /** 9999-12-31T23:59:59. Today's milliseconds, mistaken for seconds, lie beyond it. */
  static final long LAST = 253_402_300_799L;

  private TimeLimits() {}

  static void nanos(int nanos) {
    Require.range("nanos", nanos, 0, 999_999_999);
  }

  static LocalDateTime inUtc(Instant instant) {
    Require.range("Unix seconds", instant.getEpochSecond(), FIRST, LAST);
    return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
  }

  /** The count nearest to {@code pivot} that equals {@code count} modulo {@code period}. */
  static @Unit("$U") @Epoch("$E") long unfold(
      @Unit("$U") long count, @Unit("$U") long period, @Unit("$U") @Epoch("$E") long pivot) {
    long ahead = Math.floorMod(count - pivot, period);
    return pivot + (ahead < period / 2 ? ahead : ahead - period);
  }
}
