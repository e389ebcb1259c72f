package dev.plumbline.support;

import dev.plumbline.time.LeapSeconds;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * TAI − UTC in seconds, at the instant {@code count * times / over + origin} seconds. For generated
 * code only, which reaches {@link LeapSeconds#current} through this class alone.
 */
public final class Leaps {
  /** Beyond any table, yet far enough from overflow to add an origin to. */
  private static final double FAR = 0x1p60;

  private Leaps() {}

  public static int atUnix(long count, long times, long over, long origin) {
    return table().taiMinusUtcAtUnix(floor(count, times, over) + origin);
  }

  public static int atUnix(double count, long times, long over, long origin) {
    return table().taiMinusUtcAtUnix(floor(count, times, over) + origin);
  }

  public static int atTai(long count, long times, long over, long origin) {
    return table().taiMinusUtcAtTai(floor(count, times, over) + origin);
  }

  public static int atTai(double count, long times, long over, long origin) {
    return table().taiMinusUtcAtTai(floor(count, times, over) + origin);
  }

  private static LeapSeconds table() {
    return LeapSeconds.current();
  }

  private static long floor(long count, long times, long over) {
    if (Exact.overflows(count, times, 0)) {
      BigDecimal product = BigDecimal.valueOf(count).multiply(BigDecimal.valueOf(times));
      return near(product.divide(BigDecimal.valueOf(over), 0, RoundingMode.FLOOR).doubleValue());
    }
    return Math.max(-(long) FAR, Math.min((long) FAR, Math.floorDiv(count * times, over)));
  }

  private static long floor(double count, long times, long over) {
    if (times == 1 && Math.abs(count) < 0x1p63) {
      // Dividing as doubles could round the last instant before a leap second up into it.
      return floor((long) Math.floor(count), 1, over);
    }
    return near(Math.floor(count * (double) times / (double) over));
  }

  private static long near(double seconds) {
    return (long) Math.max(-FAR, Math.min(FAR, seconds));
  }
}
