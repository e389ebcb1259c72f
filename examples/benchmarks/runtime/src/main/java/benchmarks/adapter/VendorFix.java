package benchmarks.adapter;

import dev.plumbline.annotations.Unit;

/** A receiver's report, in its own units. */
public record VendorFix(
    @Unit("1e-7 deg") int latitude,
    @Unit("1e-7 deg") int longitude,
    @Unit("ft") double altitude,
    @Unit("kn") double speed,
    @Unit("0.01 deg") short course,
    @Unit("degF") double temperature) {}
