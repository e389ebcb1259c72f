package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.threeten.extra.scale.TaiInstant;
import org.threeten.extra.scale.UtcInstant;

class TimeScalesTest {
  /** ThreeTen-Extra counts TAI from 1958. */
  private static final long FROM_1958_TO_1970 = 4383 * 86_400L;

  private final Random random = new Random(4);

  @Test
  void agreesWithThreeTenExtraAroundEveryMidnight() {
    for (long day = 731; day < 21_000; day++) {
      TaiTime tai = new TaiTime(day * 86_400 + random.nextInt(45), random.nextInt(1_000_000_000));
      UtcInstant expected =
          TaiInstant.ofTaiSeconds(tai.seconds() + FROM_1958_TO_1970, tai.nanos()).toUtcInstant();
      assertThat(tai.toUtc()).isEqualTo(UtcTime.parse(expected.toString()));
      assertThat(tai.toUtc().toTai()).isEqualTo(tai);
    }
  }

  @Test
  void everyScaleRoundTripsAnInstant() {
    for (int i = 0; i < 10_000; i++) {
      Instant instant = anyInstant();
      assertThat(TaiTime.from(instant).toInstant()).isEqualTo(instant);
      assertThat(GpsTime.from(instant).toInstant()).isEqualTo(instant);
      assertThat(NtpTime.from(instant).toInstant()).isEqualTo(instant);
      assertThat(RtemsTime.from(instant).toInstant()).isEqualTo(instant);
      assertThat(UtcTime.parse(instant.toString()).toInstant()).isEqualTo(instant);
    }
  }

  @Test
  void aPivotUndoesRollover() {
    for (int i = 0; i < 10_000; i++) {
      Instant instant = anyInstant();
      GpsTime gps = GpsTime.from(instant);
      assertThat(GpsTime.ofWeek10(gps.week10(), gps.timeOfWeek(), near(instant, 511)))
          .isEqualTo(gps);
      assertThat(GpsTime.ofWeek13(gps.week13(), gps.timeOfWeek(), near(instant, 4095)))
          .isEqualTo(gps);
      NtpTime ntp = NtpTime.from(instant);
      assertThat(NtpTime.fromBits(ntp.bits(), near(instant, 3550))).isEqualTo(ntp);
    }
  }

  @Test
  void spansAndOrderCountTheLeapSecond() {
    UtcTime leap = UtcTime.parse(" 2017-01-01 00:59:60.9+01:00 ");
    UtcTime before = UtcTime.parse("2016-12-31t23:59:59.95z");
    UtcTime after = UtcTime.parse("2017-01-01T00:00:00Z");
    assertThat(leap).isGreaterThan(before);
    assertThat(leap).isLessThan(after);

    GpsTime start = before.toTai().toGps();
    GpsTime end = after.toTai().toGps();
    assertThat(start).isLessThan(end);
    assertThat(start.until(end)).isEqualTo(Duration.ofMillis(1050));
    assertThat(end.plus(Duration.ofMillis(-100)).toUtc()).isEqualTo(leap);
  }

  @Test
  void theStandardStampRoundsTowardThePast() {
    Timestamp stamp = Timestamp.from(Instant.EPOCH.minusNanos(1));
    assertThat(stamp).isEqualTo(new Timestamp(-1, 999_999));
    assertThat(stamp).isLessThan(new Timestamp(0, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "2016-12-31T23:59:59", "2016-12-30T23:59:60Z", "2023-02-29T00:00:00Z"})
  void quotesTextThatIsNoUtcTime(String text) {
    assertRefused(() -> UtcTime.parse(text), "\"" + text + "\" is not a UTC time");
  }

  @Test
  void namesAValueOutOfRange() {
    assertRefused(() -> new Timestamp(1_700_000_000_000L, 0), "1700000000000");
    assertRefused(() -> new Timestamp(0, 1_000_000), "microseconds");
    assertRefused(() -> new TaiTime(0, -1), "nanos");
    assertRefused(() -> new NtpTime(0, 1L << 32), "NTP fraction");
    assertRefused(() -> GpsTime.from(Instant.EPOCH), "1980-01-06");
    assertRefused(() -> RtemsTime.from(Instant.EPOCH), "1988-01-01");
    assertRefused(() -> GpsTime.ofWeek(2000, Double.NaN), "NaN");
    assertRefused(() -> GpsTime.ofWeek(2000, 604_800), "time of week");
    assertRefused(() -> GpsTime.ofWeek10(1024, 0, Instant.EPOCH), "modulo 1024");
  }

  private static void assertRefused(Executable call, String part) {
    assertThat(assertThrows(IllegalArgumentException.class, call)).hasMessageThat().contains(part);
  }

  /** From 1988 to 2286. */
  private Instant anyInstant() {
    return Instant.ofEpochSecond(
        random.nextLong(567_993_600L, 10_000_000_000L), random.nextInt(1_000_000_000));
  }

  private Instant near(Instant instant, long weeks) {
    return instant.plusSeconds(random.nextLong(-weeks * 604_800, weeks * 604_800));
  }
}
