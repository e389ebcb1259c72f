package contract;

import static dev.plumbline.annotations.Epochs.UNIX;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Vector3;

/**
 * What the unit measured at one instant.
 *
 * @param time the middle of the sampling interval
 * @param acceleration the specific force, which points up when the vehicle is at rest
 * @param altitude from the barometer
 */
public record Sample(
    @Si("s") @Epoch(UNIX) double time,
    @Si("m/s^2") @Frame(L) Vector3 acceleration,
    @Si("m") @Kind(HEIGHT_MSL) double altitude) {}
