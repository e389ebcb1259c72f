package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.time.CorrectedClock.Source;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class CorrectedClockTest {
  private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");

  /** Starts just short of wrapping, as {@code System.nanoTime} may. */
  private long ticks = Long.MAX_VALUE - 1;

  private final CorrectedClock clock =
      CorrectedClock.create(Duration.ofSeconds(2), Duration.ofSeconds(60), () -> ticks);

  @Test
  void hasNoTimeUntilFed() {
    assertThat(clock.source()).isEqualTo(Source.NONE);
    assertThrows(DateTimeException.class, clock::instant);
  }

  @Test
  void prefersGpsThenNtpThenManual() {
    clock.feedGps(GpsTime.from(NOON));
    clock.feedNtp(NtpTime.from(NOON.plusSeconds(100)));
    clock.feedManual(NOON.plusSeconds(200));
    expectAfter(2, Source.GPS, 2);
    expectAfter(1, Source.NTP, 103);
    expectAfter(58, Source.MANUAL, 261);
    clock.feedGps(GpsTime.from(NOON.plusSeconds(61)));
    expectAfter(0, Source.GPS, 61);
  }

  @Test
  void anOutageDoesNotReviveAnOlderManualSetting() {
    clock.feedManual(NOON.plusSeconds(300));
    expectAfter(0, Source.MANUAL, 300);
    clock.feedGps(GpsTime.from(NOON));
    expectAfter(10, Source.HOLDOVER, 10);
  }

  @Test
  void holdsOverOnTheSourceThatWasLastInForce() {
    clock.feedNtp(NtpTime.from(NOON.plusSeconds(100)));
    clock.feedGps(GpsTime.from(NOON));
    expectAfter(61, Source.HOLDOVER, 161);
  }

  @Test
  void countsThroughALeapSecond() {
    clock.feedManual(Instant.parse("2016-12-31T23:59:59Z"));
    ticks += 1_500_000_000L;
    assertThat(clock.read().time().toString()).isEqualTo("2016-12-31T23:59:60.500Z");
    ticks += 1_000_000_000L;
    assertThat(clock.instant()).isEqualTo(Instant.parse("2017-01-01T00:00:00.5Z"));
  }

  @Test
  void aViewInAnotherZoneSharesTheFeeds() {
    CorrectedClock local = clock.withZone(ZoneOffset.ofHours(-7));
    clock.feedManual(NOON);
    assertThat(LocalTime.now(local)).isEqualTo(LocalTime.of(5, 0));
    assertThat(local).isNotEqualTo(clock);
    assertThat(local.withZone(ZoneOffset.UTC)).isEqualTo(clock);
  }

  @Test
  void needsPositiveTimeouts() {
    assertThrows(
        IllegalArgumentException.class,
        () -> CorrectedClock.create(Duration.ZERO, Duration.ofSeconds(1)));
  }

  private void expectAfter(long seconds, Source source, long pastNoon) {
    ticks += seconds * 1_000_000_000;
    assertThat(clock.read().source()).isEqualTo(source);
    assertThat(clock.instant()).isEqualTo(NOON.plusSeconds(pastNoon));
  }
}
