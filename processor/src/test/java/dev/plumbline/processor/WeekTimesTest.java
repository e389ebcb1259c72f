package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.Build.assertErrors;
import static dev.plumbline.processor.VectorsTest.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A GPS week with its time of week. */
class WeekTimesTest {
  private static final Build BUILD =
      Build.ofMembers(
          """
      record Ns(@Unit("week") @Epoch(GPS) int week, @Unit("ns") long tow) {}
      record Ms(@Unit("ms") @Epoch(DURATION) int tow, @Unit("week") @Epoch(GPS) short week) {}
      record Sec(@Unit("week") @Epoch(GPS) int week, @Si("s") double tow) {}
      record Short(@Unit("week") @Epoch(GPS) int week, @Si("s") float tow) {}
      record Ticks(@Unit("week") @Epoch(GPS) long week, @Unit("s/1024") long tow) {}
      record Boxed(@Unit("week") @Epoch(GPS) Integer week, @Si("s") Float tow) {}
      record At(java.time.Instant time) {}
      @Adapter interface A {
        @Rename(from = "week, tow", to = "") java.time.Instant instant(Ns time);
        @Rename(from = "week, tow", to = "") @Unit("ns") @Epoch(TAI) long tai(Ns time);
        @Rename(to = "week, tow") Ns ns(@Unit("ns") @Epoch(UNIX) long time);
        @Rename(from = "week, tow", to = "tow, week") Ms ms(Sec time);
        @Rename(from = "tow, week", to = "week, tow") Sec sec(Ms time);
        @Rename(to = "week, tow") Short single(@Si("s") @Epoch(GPS) double time);
        @Rename(from = "week, tow", to = "") @Unit("s/2048") @Epoch(GPS) long ticks(Ticks time);
        @Rename(from = "week, tow", to = "time") At at(Boxed time);
        @Rename(from = "time", to = "week, tow") Boxed boxed(At at);
      }
      A a = new T_AImpl();
      Object instant(int week, long tow) { return a.instant(new Ns(week, tow)); }
      Object tai(int week, long tow) { return a.tai(new Ns(week, tow)); }
      Object ns(long time) { return a.ns(time); }
      Object ms(int week, double tow) { return a.ms(new Sec(week, tow)); }
      Object sec(short week, int tow) { return a.sec(new Ms(tow, week)); }
      Object single(double time) { return a.single(time); }
      Object ticks(long week, long tow) { return a.ticks(new Ticks(week, tow)); }
      Object boxed(Integer week, Float tow) { return a.boxed(a.at(new Boxed(week, tow))); }
      """);

  private static String call(String method, Object... arguments) {
    return String.valueOf(BUILD.call("T", method, arguments));
  }

  @Test
  void agreesWithAstropyAroundEveryLeapSecond() throws IOException {
    int checked = 0;
    for (Map<String, String> row : rows("time_scales.csv")) {
      String week = row.getOrDefault("gps_week", "");
      if (week.isEmpty() || Integer.parseInt(week) > 14_000) {
        continue;
      }
      long nanos = Long.parseLong(row.getOrDefault("nanos", ""));
      long tow = new BigDecimal(row.get("gps_tow_s")).longValue() * 1_000_000_000 + nanos;
      long tai = Long.parseLong(row.getOrDefault("tai_1970_s", "")) * 1_000_000_000 + nanos;
      assertThat(BUILD.call("T", "tai", Integer.valueOf(week), tow)).isEqualTo(tai);
      if ("0".equals(row.get("in_leap"))) {
        long unix = Long.parseLong(row.getOrDefault("unix_s", "")) * 1_000_000_000 + nanos;
        assertThat(BUILD.call("T", "instant", Integer.valueOf(week), tow))
            .isEqualTo(Instant.parse(row.get("utc")));
        assertThat(call("ns", unix)).isEqualTo("Ns[week=" + week + ", tow=" + tow + "]");
        checked++;
      }
    }
    assertThat(checked).isAtLeast(100);
  }

  @Test
  void carriesATimeThatRoundsUpToAWeek() {
    assertThat(call("ms", 2000, 604_799.9996)).isEqualTo("Ms[tow=0, week=2001]");
    assertThat(call("ms", 2000, 604_799.9994)).isEqualTo("Ms[tow=604799999, week=2000]");
    assertThat(call("ms", 2000, Math.nextDown(604_800.0))).isEqualTo("Ms[tow=0, week=2001]");
    assertThat(call("single", 2 * 604_800 - 0.03)).isEqualTo("Short[week=2, tow=0.0]");
    assertThat(call("single", 2 * 604_800 - 0.5)).isEqualTo("Short[week=1, tow=604799.5]");
  }

  @Test
  void isExactAndPassesNullOn() {
    assertThat(call("sec", (short) 2300, 1250)).isEqualTo("Sec[week=2300, tow=1.25]");
    assertThat(BUILD.call("T", "ticks", 1_000_000L, 1L)).isEqualTo(1_000_000L * 604_800 * 2048 + 2);
    assertThat(call("boxed", 2300, 1.5f)).isEqualTo("Boxed[week=2300, tow=1.5]");
    assertThat(call("boxed", 2300, null)).isEqualTo("Boxed[week=null, tow=null]");
  }

  private static void assertRefused(String message, String method, Object... arguments) {
    assertThat(assertThrows(ArithmeticException.class, () -> call(method, arguments)))
        .hasMessageThat()
        .contains(message);
  }

  @Test
  void refusesWhatIsOutOfRange() {
    assertRefused("Sec.week: the GPS week -1", "ms", -1, 0.0);
    assertRefused("Sec.tow: a time of week", "ms", 1, 604_800.0);
    assertRefused("Sec.tow: a time of week", "ms", 1, -1e-12);
    assertRefused("Sec.tow: a time of week", "ms", 1, Double.NaN);
    assertRefused("Ms.tow: a time of week", "sec", (short) 1, 604_800_000);
    assertRefused("out of range", "tai", 20_000, 0L);
    assertRefused("before 1980", "ns", 315_964_799_000_000_000L);
    assertRefused("before 1980", "single", -0.5);
  }

  @Test
  void guessesNothing() {
    assertErrors(
        """
        import java.time.Instant;
        class T {
          record Full(@Unit("week") @Epoch(GPS) int week, @Unit("ms") int tow) {}
          record Folded(@Unit("week") @Epoch("GPS_MOD_1024") int week, @Unit("ms") int tow) {}
          record Bare(@Unit("week") int week, @Unit("ms") int tow) {}
          record Twice(@Unit("week") @Epoch(GPS) int week, @Unit("ms") @Epoch(GPS) int tow) {}
          record Odd(@Unit("week") @Epoch(GPS) int week, @Unit("11 s") int tow) {}
          record At(Instant time) {}
          @Adapter interface A {
            At at(Full time); // error: adapter.missing @Rename(from = "week, tow", to = "time")
            Full full(At at); // error: adapter.missing @Rename(from = "time", to = "week, tow")
            Instant whole(Full time); // error: adapter.type @Rename(from = "week, tow", to = "")
            Full split(Instant time); // error: adapter.type @Rename(from = "", to = "week, tow")
            @Rename(from = "week, tow", to = "") Instant folded(Folded time); // error: adapter.epoch ofWeek10
            @Rename(to = "week, tow") Bare bare(Instant time); // error: adapter.epoch
            @Rename(from = "week, tow", to = "") Instant twice(Twice time); // error: adapter.epoch DURATION
            @Rename(from = "week, tow", to = "") Instant odd(Odd time); // error: adapter.unit
            @Rename(from = "week, tow", to = "") @Si("s") double clockless(Full time); // error: adapter.epoch
            @Rename(to = "week, tow") Full clockless(@Si("s") double time); // error: adapter.epoch
          }
        }
        """);
  }
}
