package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JausStampsTest {
  @Test
  void packsEachFieldInItsBits() {
    Instant instant = Instant.parse("2009-01-31T23:58:57.750999Z");
    assertThat(JausTime.from(instant).bits()).isEqualTo(0b11111_10111_111010_111001_1011101110);
    assertThat(JausDate.from(instant).bits()).isEqualTo((short) 0b0001001_0001_11111);
  }

  @Test
  void roundTripsFrom2000To2127() {
    Random random = new Random(3);
    for (int i = 0; i < 10_000; i++) {
      Instant instant = Instant.ofEpochMilli(random.nextLong(946_684_800_000L, 4_985_971_200_000L));
      JausTime time = JausTime.fromBits(JausTime.from(instant).bits());
      JausDate date = JausDate.fromBits(JausDate.from(instant).bits());
      assertThat(time.toInstant(date)).isEqualTo(instant);
      assertThat(time.nearest(instant.plusSeconds(random.nextLong(-1_209_599, 1_209_600))))
          .isEqualTo(instant);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "31, 2024-01-01T00:00:01Z, 2023-12-31T00:00:00Z",
    "31, 2023-03-03T00:00:00Z, 2023-03-31T00:00:00Z",
    "30, 2023-02-27T00:00:00Z, 2023-01-30T00:00:00Z"
  })
  void looksPastMonthsThatLackTheDay(int day, Instant reference, Instant expected) {
    assertThat(new JausTime(day, 0, 0, 0, 0).nearest(reference)).isEqualTo(expected);
  }

  @Test
  void refusesStampsThatNameNoTime() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> JausTime.fromBits(0)))
        .hasMessageThat()
        .contains("JAUS day");
    assertThrows(IllegalArgumentException.class, () -> new JausTime(1, 23, 59, 60, 0));
    assertThrows(IllegalArgumentException.class, () -> new JausDate(2100, 2, 29));
    assertThrows(IllegalArgumentException.class, () -> JausDate.from(Instant.EPOCH));
    JausTime second = new JausTime(2, 0, 0, 0, 0);
    assertThrows(IllegalArgumentException.class, () -> second.toInstant(new JausDate(2024, 1, 1)));
  }
}
