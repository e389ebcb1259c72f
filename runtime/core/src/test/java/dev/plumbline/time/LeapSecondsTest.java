package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LeapSecondsTest {
  private final LeapSeconds table = LeapSeconds.builtIn();

  @Test
  @Tag("vectors")
  void stepsWhereErfaDoes() throws IOException {
    String folder = System.getProperty("plumbline.vectors", "src/test/resources/vectors");
    List<String> lines = Files.readAllLines(Path.of(folder, "leap_seconds.csv"));
    assertThat(lines.size()).isGreaterThan(1);
    int before = 10;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      long unix = Long.parseLong(cells[1]);
      int after = Integer.parseInt(cells[2]);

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
