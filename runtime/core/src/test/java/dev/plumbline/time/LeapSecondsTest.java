package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;

import dev.plumbline.testing.Vectors;
import java.time.Instant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LeapSecondsTest {
  private final LeapSeconds table = LeapSeconds.builtIn();

  @Test
  @Tag("vectors")
  void stepsWhereErfaDoes() {
    int before = 10;
    for (Vectors.Row row : Vectors.read("leap_seconds.csv")) {
      long unix = row.whole("unix_s");
      int after = (int) row.whole("tai_minus_utc_s");
      assertThat(UtcTime.parse(row.text("utc") + "Z").toTai().seconds()).isEqualTo(unix + after);

      assertThat(table.taiMinusUtcAtUnix(unix - 1)).isEqualTo(before);
      assertThat(table.taiMinusUtcAtUnix(unix)).isEqualTo(after);
      assertThat(table.taiMinusUtcAtTai(unix + after - 1)).isEqualTo(before);
      assertThat(table.taiMinusUtcAtTai(unix + after)).isEqualTo(after);
      before = after;
    }
  }

  @Test
  void holdsItsEndValuesOutsideTheTable() {
    assertThat(table.taiMinusUtcAtUnix(Long.MIN_VALUE)).isEqualTo(10);
    assertThat(table.taiMinusUtcAtTai(Long.MAX_VALUE)).isEqualTo(37);
    assertThat(table.expiry()).isEqualTo(Instant.parse("2027-06-28T00:00:00Z"));
  }
}
