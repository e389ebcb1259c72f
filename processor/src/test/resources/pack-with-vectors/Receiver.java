package stored;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;
import java.util.*;

/** A receiver. */
@StandardInterface
public interface Receiver {
  @Si("s") @Epoch(Epochs.UNIX) double time();

  default void offset(@Si("m") @Frame(Frames.L) double[] antenna) {}

  enum Mode { OFF, FIXED, OTHER }

  @WireFraming(sync = "\265b", length = UINT16, lengthAt = 4, checksum = "fletcher mod=256", checksumFrom = 2)
  @Message(prefix = "\1\2", fill = 0xFF, reserved = 2)
  record Fix(
      @Wire(type = INT32, unit = "1e-7 deg", range = "-90..90 deg") @Si("rad") @Kind(Kinds.LATITUDE) double latitude,
      @Wire(type = UINT8, unit = "degC", offset = -40, unknown = "255=not available, 251..254=error") @Si("K") double heat,
      @Wire(type = UINT8, bits = "0-2", fallback = "OTHER") Mode mode,
      @Wire(type = UINT8, bits = "3") boolean valid) {}

  @WireFraming(suffix = "\n", checksum = "width=16 poly=0x8005 init=0xffff refin=true refout=true xorout=0", checksumFrom = 0, checksumSwapped = true)
  @Message(bigEndian = true)
  record Status(Set<Mode> modes, @Wire(count = UINT8, maxLength = 8) String name) {}

  @WireFraming(checksum = "sum width=8 negate=true", checksumFrom = 0)
  @Message
  record Summed(byte value) {}

  @WireFraming(checksum = "xor", checksumFrom = 0)
  @Message
  record Xored(byte value) {}

  @Message(format = WireFormat.JAUS, id = 0xD400)
  @PresenceVector(UINT8)
  record Height(@Wire(type = UINT16, scaled = {0, 100}, presenceBit = 0) Optional<@Si("m") Double> height) {}

  @Message(format = WireFormat.MAVLINK, id = 42000)
  record Rate(@Wire(type = UINT8) @Si("Hz") int rate, @Wire(extension = true, length = 2) byte[] spare) {}
}
