package golden;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;

/** A receiver's fix. */
@Message(format = WireFormat.MAVLINK, id = 200)
public record GpsFix(
    @Wire(type = UINT8) int satellites,
    @Wire(type = UINT16, unit = "cm/s", unknown = "65535") @Si("m/s") double speed,
    @Wire(type = UINT16, unit = "cdeg") @Si("rad") @Kind(Kinds.HEADING) double course,
    @Wire(length = 4) String datum,
    @Wire(length = 2) float[] dilution,
    @Wire(extension = true) int age) {}
