package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.time.JausDate;
import java.time.Instant;
import java.util.Optional;

/**
 * A component's clock, in UTC.
 *
 * @param time the day of the month and the time of day
 * @param date the year, month and day
 */
@Message(format = WireFormat.JAUS, id = 0x4011)
@PresenceVector(UINT8)
public record ReportTime(
    @Wire(presenceBit = 0) Optional<WireTime> time,
    @Wire(presenceBit = 1) Optional<WireDate> date) {

  /**
   * Both stamps of an instant.
   *
   * @throws IllegalArgumentException outside the years 2000 to 2127
   */
  public static ReportTime from(Instant instant) {
    return new ReportTime(Optional.of(WireTime.from(instant)), Optional.of(WireDate.from(instant)));
  }

  /** The instant, or empty if a stamp is missing or impossible, or their days differ. */
  public Optional<Instant> toInstant() {
    Optional<JausDate> day = date.flatMap(WireDate::toJausDate);
    return time.flatMap(WireTime::toJausTime)
        .flatMap(stamp -> day.filter(it -> it.day() == stamp.day()).map(stamp::toInstant));
  }

  /** The instant with this time stamp that is nearest to another. The date stamp is not used. */
  public Optional<Instant> toInstant(Instant near) {
    return Fields.instant(time, near);
  }

  /** The fields that a query asks for. */
  public ReportTime only(QueryTime query) {
    int bits = query.requested();
    return new ReportTime(Fields.wanted(bits, 0, time), Fields.wanted(bits, 1, date));
  }
}
