package rover;

import static dev.plumbline.annotations.Frames.NED;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;

/** A displacement over the ground. */
record Offset(@Si("m") @Frame(NED) double north, @Si("m") @Frame(NED) double east) {}
