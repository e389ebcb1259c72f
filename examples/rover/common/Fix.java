package rover;

import static dev.plumbline.annotations.Epochs.UNIX;
import static dev.plumbline.annotations.Frames.L;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;

/**
 * A fix as the rest of the rover wants it.
 *
 * @param speed along the rover's own x axis
 * @param heading clockwise from north
 */
record Fix(
    @Si("rad") double latitude,
    @Si("rad") double longitude,
    @Si("m") double altitude,
    @Si("m/s") @Frame(L) double speed,
    @Si("rad") double heading,
    @Si("s") @Epoch(UNIX) double time) {}
