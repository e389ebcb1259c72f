package mower;

/** Where the mower charges. */
public record Base(double latitudeDegrees, double longitudeDegrees) {}
