import static dev.plumbline.annotations.Epochs.*;

import dev.plumbline.annotations.*;
import dev.plumbline.time.*;
import java.time.Duration;
import java.time.Instant;

/** The time types refuse a count on another clock or in another unit. */
class TimeMistakes {
  @Si("s") @Epoch(UNIX) long unix;
  @Unit("ms") @Epoch(DURATION) int millis;

  void clocks(GpsTime gps, TaiTime tai, NtpTime ntp, RtemsTime rtems, Instant instant) {
    new Timestamp(gps.seconds(), 0); // error: epoch
    new GpsTime(instant.getEpochSecond(), 0); // error: epoch
    new TaiTime(gps.seconds() + 19, 0); // error: epoch
    new NtpTime(unix, 0); // error: epoch
    NtpTime.ofEra(0, unix, 0); // error: epoch
    Instant.ofEpochSecond(ntp.seconds()); // error: epoch
    unix = rtems.seconds(); // error: epoch
    boolean late = tai.seconds() > gps.seconds(); // error: epoch
    LeapSeconds.current().taiMinusUtcAtUnix(tai.seconds()); // error: epoch
    LeapSeconds.current().taiMinusUtcAtTai(unix); // error: epoch
  }

  void units(Timestamp stamp, Instant instant, JausTime jaus) {
    new Timestamp(System.currentTimeMillis(), 0); // error: unit
    new Timestamp(unix, instant.getNano()); // error: unit
    Instant.ofEpochMilli(stamp.seconds()); // error: unit
    new GpsTime(0, stamp.microseconds()); // error: unit
    new NtpTime(0, instant.getNano()); // error: unit
    GpsTime.ofWeek(2300, millis); // error: unit
    new JausTime(1, jaus.minute(), 0, 0, 0); // error: unit
  }

  void weeks(GpsTime gps) {
    GpsTime.ofWeek(gps.week10(), gps.timeOfWeek()); // error: epoch
    GpsTime.ofWeek(gps.week(), gps.seconds()); // error: epoch
  }

  void ticker(Duration timeout) {
    CorrectedClock.create(timeout, timeout, () -> unix * 1_000_000_000L); // error: epoch
    CorrectedClock.create(timeout, timeout, System::currentTimeMillis); // error: unit
  }
}
