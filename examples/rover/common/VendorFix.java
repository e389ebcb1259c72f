package rover;

import static dev.plumbline.annotations.Epochs.GPS;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Unit;

/** A fix as the GPS receiver sends it. */
record VendorFix(
    @Unit("1e-7 deg") int lat,
    @Unit("1e-7 deg") int lon,
    @Unit("ft") double altitude,
    @Unit("kn") double speed,
    @Unit("deg") double heading,
    @Unit("ms") @Epoch(GPS) long time) {}
