package benchmarks.adapter;

import dev.plumbline.annotations.Si;

/** The same report in SI. */
public record Fix(
    @Si("rad") double latitude,
    @Si("rad") double longitude,
    @Si("m") double altitude,
    @Si("m/s") double speed,
    @Si("rad") double course,
    @Si("degC") double temperature) {}
