package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.testing.Vectors;
import dev.plumbline.testing.Vectors.Row;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every time scale against astropy and ERFA, in both directions. */
@Tag("vectors")
class TimeVectorsTest {
  @Test
  void everyScaleAgrees() {
    for (Row row : Vectors.read("time_scales.csv")) {
      UtcTime utc = UtcTime.parse(row.text("utc"));
      assertAll(
          row.toString(),
          () -> unix(row, utc),
          () -> tai(row, utc),
          () -> gps(row, utc),
          () -> ntp(row, utc.toInstant()),
          () -> rtems(row, utc.toInstant()));
    }
  }

  private static void unix(Row row, UtcTime utc) {
    assertThat(utc)
        .isEqualTo(new UtcTime(row.whole("unix_s"), nanos(row), row.whole("in_leap") == 1));
    assertThat(UtcTime.parse(utc.toString())).isEqualTo(utc);
    Timestamp stamp = new Timestamp(row.whole("unix_s"), nanos(row) / 1000);
    assertThat(Timestamp.from(utc.toInstant())).isEqualTo(stamp);
    assertThat(stamp.toInstant()).isEqualTo(utc.toInstant());
  }

  private static void tai(Row row, UtcTime utc) {
    TaiTime tai = new TaiTime(row.whole("tai_1970_s"), nanos(row));
    LocalDateTime label = LocalDateTime.parse(row.text("tai"));
    assertThat(utc.toTai()).isEqualTo(tai);
    assertThat(tai.toUtc()).isEqualTo(utc);
    assertThat(tai.label()).isEqualTo(label);
    assertThat(TaiTime.ofLabel(label)).isEqualTo(tai);
    assertThat(LeapSeconds.current().taiMinusUtcAtTai(tai.seconds()))
        .isEqualTo(row.whole("tai_minus_utc_s"));
    if (!utc.inLeapSecond()) {
      assertThat(TaiTime.from(utc.toInstant())).isEqualTo(tai);
    }
  }

  private static void gps(Row row, UtcTime utc) {
    if (!row.has("gps_s")) {
      assertThrows(IllegalArgumentException.class, utc.toTai()::toGps);
      return;
    }
    GpsTime gps = new GpsTime(row.whole("gps_s"), nanos(row));
    int week = (int) row.whole("gps_week");
    int week10 = (int) row.whole("gps_week_mod1024");
    double timeOfWeek = row.number("gps_tow_s") + nanos(row) / 1e9;
    assertThat(utc.toTai().toGps()).isEqualTo(gps);
    assertThat(gps.toUtc()).isEqualTo(utc);
    assertThat(gps.seconds() + 315_964_800 - gps.toUtc().seconds())
        .isEqualTo(row.whole("gps_minus_utc_s"));
    assertThat(gps.week()).isEqualTo(week);
    assertThat(gps.week10()).isEqualTo(week10);
    assertThat(gps.timeOfWeek()).isEqualTo(timeOfWeek);
    assertThat(GpsTime.ofWeek(week, timeOfWeek)).isEqualTo(gps);
    assertThat(GpsTime.ofWeek10(week10, timeOfWeek, utc.toInstant().minus(Duration.ofDays(3000))))
        .isEqualTo(gps);
  }

  private static void ntp(Row row, Instant instant) {
    NtpTime ntp = NtpTime.from(instant);
    assertThat(ntp.era()).isEqualTo(row.whole("ntp_era"));
    assertThat(ntp.secondOfEra()).isEqualTo(row.whole("ntp_s"));
    assertThat(ntp.bits() >>> 32).isEqualTo(row.whole("ntp_s"));
    long fraction = Math.round(nanos(row) / 1e9 * 0x1p32);
    assertThat(NtpTime.ofEra((int) row.whole("ntp_era"), row.whole("ntp_s"), fraction).toInstant())
        .isEqualTo(instant);
  }

  private static void rtems(Row row, Instant instant) {
    if (!row.has("rtems_s")) {
      assertThrows(IllegalArgumentException.class, () -> RtemsTime.from(instant));
      return;
    }
    RtemsTime rtems = new RtemsTime(row.whole("rtems_s"), nanos(row));
    assertThat(RtemsTime.from(instant)).isEqualTo(rtems);
    assertThat(rtems.toInstant()).isEqualTo(instant);
  }

  private static int nanos(Row row) {
    return (int) row.whole("nanos");
  }
}
