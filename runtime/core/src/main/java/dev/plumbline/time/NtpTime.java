package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.NTP;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.time.Instant;

/**
 * An NTP date in the years 0000 to 9999. It keeps NTP's binary fraction, so the 64-bit form
 * survives a round trip bit for bit.
 *
 * @param seconds from 1900-01-01 UTC, skipping leap seconds; it does not wrap at an era's end
 * @param fraction of a second, 0 to 2³² − 1
 */
public record NtpTime(
    @Si("s") @Epoch(NTP) long seconds, @Unit("s/4294967296") @Epoch(DURATION) long fraction) {

  private static final long ORIGIN_IN_UNIX = -2_208_988_800L;
  private static final long LOW_32 = 0xFFFF_FFFFL;

  /** Throws {@link IllegalArgumentException} if a component is out of range. */
  public NtpTime {
    Require.range(
        "NTP seconds",
        seconds,
        TimeLimits.FIRST - ORIGIN_IN_UNIX,
        TimeLimits.LAST - ORIGIN_IN_UNIX);
    Require.range("NTP fraction", fraction, 0, LOW_32);
  }

  /** The nearest NTP date, from which {@link #toInstant} recovers every nanosecond. */
  @SuppressWarnings("plumbline:epoch.mismatch") // Defines Unix to NTP.
  public static NtpTime from(Instant instant) {
    long fraction = (((long) instant.getNano() << 32) + 500_000_000) / 1_000_000_000;
    return new NtpTime(instant.getEpochSecond() - ORIGIN_IN_UNIX, fraction);
  }

  /** The date in an era of 2³² s. Era 0 began in 1900, and era 1 begins on 2036-02-07. */
  public static NtpTime ofEra(
      int era,
      @Si("s") @Epoch(NTP) long secondOfEra,
      @Unit("s/4294967296") @Epoch(DURATION) long fraction) {
    Require.range("second of the NTP era", secondOfEra, 0, LOW_32);
    return new NtpTime(((long) era << 32) + secondOfEra, fraction);
  }

  /**
   * The date nearest to {@code pivot} that has this 64-bit form. The pivot must be right to 68
   * years. Zero, which a packet uses for "unknown", is read like any other value.
   */
  public static NtpTime fromBits(long bits, Instant pivot) {
    return new NtpTime(
        TimeLimits.unfold(bits >>> 32, 1L << 32, from(pivot).seconds), bits & LOW_32);
  }

  /** The 64-bit form: the second of the era in the high half, and the fraction in the low. */
  public long bits() {
    return (seconds << 32) | fraction;
  }

  /** The era, which is negative before 1900. */
  public int era() {
    return (int) (seconds >> 32);
  }

  /** The seconds since the era began, 0 to 2³² − 1. */
  public @Si("s") @Epoch(NTP) long secondOfEra() {
    return seconds & LOW_32;
  }

  /** The nearest nanosecond. */
  @SuppressWarnings("plumbline:epoch.mismatch") // Defines NTP to Unix.
  public Instant toInstant() {
    long nanos = (fraction * 1_000_000_000 + (1L << 31)) >> 32;
    return Instant.ofEpochSecond(seconds + ORIGIN_IN_UNIX, nanos);
  }
}
