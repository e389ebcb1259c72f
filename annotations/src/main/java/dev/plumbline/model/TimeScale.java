package dev.plumbline.model;

import java.util.Optional;

/** The epochs whose origins are known, so that instants convert between them. */
public enum TimeScale {
  UNIX(false, 0),
  /** 1980-01-06 UTC is Unix second 315 964 800, when TAI was 19 s ahead of UTC. */
  GPS(true, 315_964_800L + 19),
  TAI(true, 0),
  NTP(false, -2_208_988_800L),
  RTEMS(false, 567_993_600L);

  private final boolean atomic;
  private final long origin;

  TimeScale(boolean atomic, long origin) {
    this.atomic = atomic;
    this.origin = origin;
  }

  /** The scale that an epoch tag names, or nothing if its origin is unknown. */
  public static Optional<TimeScale> named(String epoch) {
    for (TimeScale scale : values()) {
      if (scale.name().equals(epoch)) {
        return Optional.of(scale);
      }
    }
    return Optional.empty();
  }

  /** Whether this counts every second, leap seconds included. */
  public boolean isAtomic() {
    return atomic;
  }

  /** Where zero lies: in seconds of {@link #TAI} if this is atomic, else of {@link #UNIX}. */
  public long origin() {
    return origin;
  }
}
