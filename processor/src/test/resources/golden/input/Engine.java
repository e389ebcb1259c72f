package golden;

import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFraming;

/** A frame, and fields as a data sheet gives them. */
@WireFraming(sync = "\265b", length = UINT16, lengthAt = 4, checksum = "fletcher mod=256", checksumFrom = 2)
@Message(prefix = "\177\1", size = 4, fill = 0xFF, reserved = 2)
record Engine(
    @Wire(type = UINT8, unit = "degC", offset = -40, range = "-40..210 degC", unknown = "255=not available, 251..254=error")
        @Si("K") double coolant,
    @Wire(type = UINT8, at = 1, bits = "0-2", fallback = "OTHER") State state) {
  enum State { OFF, RUNNING, OTHER }
}
