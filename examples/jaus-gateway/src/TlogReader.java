package gateway;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.UNIX;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.W;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.interop.mavlink.Attitude;
import dev.plumbline.interop.mavlink.AttitudeCodec;
import dev.plumbline.interop.mavlink.GlobalPositionInt;
import dev.plumbline.interop.mavlink.GlobalPositionIntCodec;
import dev.plumbline.interop.mavlink.MavlinkDialect;
import dev.plumbline.interop.mavlink.MavlinkFrame;
import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a ground station's log, whose records are big-endian Unix microseconds and a MAVLink frame.
 * Each GLOBAL_POSITION_INT of the first vehicle to have a fix is joined to its latest ATTITUDE.
 */
final class TlogReader {
  private static final MavlinkDialect DIALECT =
      MavlinkDialect.of(AttitudeCodec.INSTANCE, GlobalPositionIntCodec.INSTANCE);
  private static final @Unit("ms") @Epoch(DURATION) long MAX_ATTITUDE_AGE = 1000;
  private static final int STAMP = Long.BYTES;
  private static final int V1 = 0xFE;
  private static final int V2 = 0xFD;

  private record Sender(int system, int component) {}

  private final Log log;
  private final ByteBuffer bytes;
  private final Map<Sender, Attitude> attitudes = new HashMap<>();
  private Optional<Sender> vehicle = Optional.empty();

  TlogReader(Log log, byte[] bytes) {
    this.log = log;
    this.bytes = ByteBuffer.wrap(bytes);
  }

  void read() {
    int at = 0;
    while (at < bytes.limit()) {
      int start = at;
      while (at < bytes.limit() && !isRecord(at)) {
        at++;
      }
      if (at > start) {
        log.countBad("byte " + start, (at - start) + " bytes are not a whole record");
      } else {
        readRecord(at);
        at = end(at);
      }
    }
  }

  /** A length is trusted if another record or the end follows, or if the checksum confirms it. */
  private boolean isRecord(int at) {
    if (!startsRecord(at) || end(at) > bytes.limit()) {
      return false;
    }
    if (end(at) == bytes.limit() || startsRecord(end(at))) {
      return true;
    }
    try {
      decode(at);
      return true;
    } catch (MalformedMessageException e) {
      return false;
    }
  }

  /** The first byte of a stamp is zero until the year 4253. */
  private boolean startsRecord(int at) {
    return at + STAMP + 2 < bytes.limit()
        && byteAt(at) == 0
        && (byteAt(at + STAMP) == V1 || byteAt(at + STAMP) == V2);
  }

  private int end(int at) {
    int frame = at + STAMP;
    int signature = (byteAt(frame + 2) & 1) * 13;
    return frame + byteAt(frame + 1) + (byteAt(frame) == V1 ? 8 : 12 + signature);
  }

  private int byteAt(int at) {
    return Byte.toUnsignedInt(bytes.get(at));
  }

  private MavlinkFrame<?> decode(int at) {
    return DIALECT.decode(bytes.slice(at + STAMP, end(at) - at - STAMP));
  }

  private void readRecord(int at) {
    @Unit("us")
    @Epoch(UNIX)
    long stamp = bytes.getLong(at);
    try {
      take(decode(at), Instant.EPOCH.plus(stamp, ChronoUnit.MICROS));
    } catch (MalformedMessageException e) {
      if (e.field().equals("msgid")) {
        log.countOther();
      } else {
        log.countBad("byte " + at, e.getMessage());
      }
    } catch (IllegalArgumentException e) {
      log.countBad("byte " + at, e.getMessage());
    }
  }

  private void take(MavlinkFrame<?> frame, Instant time) {
    Sender sender = new Sender(frame.header().systemId(), frame.header().componentId());
    if (!vehicle.orElse(sender).equals(sender)) {
      log.countOther();
    } else if (frame.message() instanceof Attitude attitude) {
      inWorld(attitude); // Refuses NaN at this record, and not at each position after it.
      attitudes.put(sender, attitude);
      log.countUsed();
    } else if (frame.message() instanceof GlobalPositionInt position) {
      if (!position.hasFix()) {
        log.countWithoutFix();
        return;
      }
      Optional<@Maps(from = L, to = W) EulerAngles> attitude =
          Optional.ofNullable(attitudes.get(sender))
              .filter(
                  last -> Math.abs(position.timeBootMs() - last.timeBootMs()) <= MAX_ATTITUDE_AGE)
              .map(TlogReader::inWorld);
      Fix fix =
          new Fix(position.toLatLon(), Optional.of(position.alt()), attitude, Optional.of(time));
      log.add(fix.checked());
      vehicle = Optional.of(sender);
      log.countUsed();
    }
  }

  /** MAVLink's north, east and down are at the vehicle, and so they are the axes of W. */
  private static @Maps(from = L, to = W) EulerAngles inWorld(Attitude attitude) {
    return new EulerAngles(attitude.yaw(), attitude.pitch(), attitude.roll());
  }
}
