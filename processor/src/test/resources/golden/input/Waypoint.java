package golden;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;
import java.util.Optional;
import java.util.OptionalDouble;

/** A place to drive to. */
@Message(format = WireFormat.JAUS, id = 0xD001)
@PresenceVector(UINT8)
public record Waypoint(
    @Wire(type = INT32, scaled = {-90, 90}, unit = "deg") @Si("rad") double latitude,
    @Wire(type = UINT16, scaled = {0, 100}, presenceBit = 0) @Si("m/s") OptionalDouble speed,
    @Wire(count = UINT8, presenceBit = 1) Optional<String> label) {}
