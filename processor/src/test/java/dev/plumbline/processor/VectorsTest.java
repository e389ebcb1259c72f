package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Generated code against GNU units and astropy. */
@Tag("vectors")
class VectorsTest {
  private static final List<String> CLOCKS = List.of("UNIX", "GPS", "TAI", "NTP", "RTEMS");
  private static final long NANOS = 1_000_000_000;

  @Test
  void convertsUnits() throws IOException {
    List<Map<String, String>> rows = rows("unit_conversions.csv");
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      methods.append(
          "@Unit(\"%s\") double row%d(@Unit(\"%s\") double x);\n"
              .formatted(rows.get(i).get("to"), i, rows.get(i).get("from")));
    }
    Build build = Build.ofMembers("@Adapter interface A {" + methods + "}");

    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> row = rows.get(i);
      double expected = Double.parseDouble(row.get("result"));
      double slack = row.get("from").matches("K|deg[CFR]") ? 1e-11 : 0;
      assertWithMessage("%s", row)
          .that((Double) build.call("T_AImpl", "row" + i, Double.valueOf(row.get("value"))))
          .isWithin(1e-14 * Math.abs(expected) + slack)
          .of(expected);
    }
  }

  @Test
  void convertsBetweenEveryPairOfClocks() throws IOException {
    StringBuilder methods = new StringBuilder();
    for (String from : CLOCKS) {
      for (String to : CLOCKS) {
        methods.append(
            """
            @Unit("ns") @Epoch(%2$s) long exact%1$s%2$s(@Unit("us") @Epoch(%1$s) long t);
            @Si("s") @Epoch(%2$s) double rough%1$s%2$s(@Si("s") @Epoch(%1$s) double t);
            """
                .formatted(from, to));
      }
    }
    Build build = Build.ofMembers("@Adapter interface A {" + methods + "}");

    for (Map<String, String> row : rows("time_scales.csv")) {
      Map<String, Long> seconds = seconds(row);
      long nanos = Long.parseLong(row.get("nanos"));
      seconds.forEach(
          (from, source) ->
              seconds.forEach(
                  (to, target) -> {
                    // A clock that skips leap seconds cannot name an instant within one.
                    if (row.get("in_leap").equals("1") && !isAtomic(from) && isAtomic(to)) {
                      return;
                    }
                    long micros = source * 1_000_000 + nanos / 1000;
                    assertWithMessage("%s to %s at %s", from, to, row.get("utc"))
                        .that(build.call("T_AImpl", "exact" + from + to, micros))
                        .isEqualTo(target * NANOS + nanos);
                    assertWithMessage("%s to %s at %s", from, to, row.get("utc"))
                        .that(build.call("T_AImpl", "rough" + from + to, source + 0.75))
                        .isEqualTo(target + 0.75);
                  }));
    }
  }

  private static boolean isAtomic(String clock) {
    return clock.equals("GPS") || clock.equals("TAI");
  }

  private static Map<String, Long> seconds(Map<String, String> row) {
    Map<String, Long> seconds = new HashMap<>();
    Map.of("UNIX", "unix_s", "GPS", "gps_s", "TAI", "tai_1970_s", "RTEMS", "rtems_s")
        .forEach(
            (clock, column) -> {
              if (!row.get(column).isEmpty()) {
                seconds.put(clock, Long.valueOf(row.get(column)));
              }
            });
    seconds.put(
        "NTP", (Long.parseLong(row.get("ntp_era")) << 32) + Long.parseLong(row.get("ntp_s")));
    return seconds;
  }

  static List<Map<String, String>> rows(String file) throws IOException {
    String folder = System.getProperty("plumbline.vectors", "src/test/resources/vectors");
    List<String> lines = Files.readAllLines(Path.of(folder, file));
    String[] columns = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < columns.length; i++) {
        row.put(columns[i], cells[i]);
      }
      rows.add(row);
    }
    assertThat(rows).isNotEmpty();
    return rows;
  }
}
