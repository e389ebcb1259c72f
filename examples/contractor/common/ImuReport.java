package contract;

import static dev.plumbline.annotations.Epochs.UNIX;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.WireType.INT16;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.INT64;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.geometry.Vector3;

/**
 * What the unit's firmware sends on its serial line, once for each sample.
 *
 * @param time the middle of the sampling interval
 * @param acceleration the specific force, which points up when the vehicle is at rest
 * @param altitude from the barometer
 * @param temperature of the sensor's case
 */
@Message(prefix = "IR")
public record ImuReport(
    @Wire(type = INT64, unit = "ms") @Si("s") @Epoch(UNIX) double time,
    @Wire(type = INT16, unit = "mm/s^2") @Si("m/s^2") @Frame(L) Vector3 acceleration,
    @Wire(type = INT32, unit = "cm") @Si("m") @Kind(HEIGHT_MSL) double altitude,
    @Wire(type = INT16, unit = "0.1 degC", unknown = "-32768") @Si("degC") double temperature) {}
