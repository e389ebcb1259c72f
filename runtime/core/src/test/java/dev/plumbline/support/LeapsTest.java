package dev.plumbline.support;

import static com.google.common.truth.Truth.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class LeapsTest {
  private static final long STEP = Instant.parse("2017-01-01T00:00:00Z").getEpochSecond();

  @Test
  void theLastTickBeforeAStepHasTheOldValue() {
    for (long perSecond = 1; perSecond <= 1_000_000_000; perSecond *= 10) {
      long count = STEP * perSecond;
      assertThat(Leaps.atUnix(count - 1, 1, perSecond, 0)).isEqualTo(36);
      assertThat(Leaps.atUnix(count, 1, perSecond, 0)).isEqualTo(37);
      assertThat(Leaps.atUnix(Math.nextDown((double) count), 1, perSecond, 0)).isEqualTo(36);
      assertThat(Leaps.atUnix((double) count, 1, perSecond, 0)).isEqualTo(37);
    }
  }

  @Test
  void countsBeforeTheOriginRoundDown() {
    assertThat(Leaps.atUnix(-1, 1, 1000, STEP)).isEqualTo(36);
    assertThat(Leaps.atTai(-0.001, 60, 1, STEP + 37)).isEqualTo(36);
  }

  @Test
  void extremesDoNotWrap() {
    assertThat(Leaps.atTai(Long.MAX_VALUE, 604_800, 1, STEP)).isEqualTo(37);
    assertThat(Leaps.atTai(Long.MAX_VALUE, 1, 1, STEP)).isEqualTo(37);
    assertThat(Leaps.atUnix(Long.MIN_VALUE, 1, 1, -STEP)).isEqualTo(10);
    assertThat(Leaps.atUnix(Double.POSITIVE_INFINITY, 1, 1, STEP)).isEqualTo(37);
  }
}
