package dev.plumbline.interop.mavlink;

import static dev.plumbline.annotations.Epochs.MONOTONIC;
import static dev.plumbline.annotations.Epochs.UNIX;
import static dev.plumbline.annotations.WireFormat.MAVLINK;
import static dev.plumbline.annotations.WireType.UINT32;
import static dev.plumbline.annotations.WireType.UINT64;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import java.time.Instant;
import java.util.Optional;

/**
 * Ties the sender's boot clock to Unix time.
 *
 * @param timeUnixUsec unsigned; 0 from a sender that does not know it
 * @param timeBootMs wraps after 49.7 days
 */
@Message(format = MAVLINK, id = 2)
public record SystemTime(
    @Wire(type = UINT64) @Unit("us") @Epoch(UNIX) long timeUnixUsec,
    @Wire(type = UINT32) @Unit("ms") @Epoch(MONOTONIC) long timeBootMs) {
  /** The Unix time; empty if the sender does not know it. */
  public Optional<Instant> toInstant() {
    return timeUnixUsec == 0 ? Optional.empty() : Optional.of(instant(timeUnixUsec));
  }

  static Instant instant(long unsignedMicros) {
    return Instant.ofEpochSecond(
        Long.divideUnsigned(unsignedMicros, 1_000_000),
        Long.remainderUnsigned(unsignedMicros, 1_000_000) * 1000);
  }
}
