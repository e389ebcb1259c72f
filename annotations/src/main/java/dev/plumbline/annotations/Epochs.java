package dev.plumbline.annotations;

/** The clocks in common use, for {@link Epoch}. */
public final class Epochs {
  /** From 1970-01-01 UTC, not counting leap seconds. */
  public static final String UNIX = "UNIX";

  /** From 1980-01-06 UTC, counting every second. */
  public static final String GPS = "GPS";

  /** From 1970-01-01 TAI, counting every second, as PTP and {@code CLOCK_TAI} do. */
  public static final String TAI = "TAI";

  /** From 1900-01-01 UTC, not counting leap seconds. */
  public static final String NTP = "NTP";

  /** From 1988-01-01 UTC, not counting leap seconds. */
  public static final String RTEMS = "RTEMS";

  /** From an arbitrary start such as boot, like {@link System#nanoTime}. */
  public static final String MONOTONIC = "MONOTONIC";

  /** A span of time, which counts from no clock. */
  public static final String DURATION = "DURATION";

  private Epochs() {}
}
