package dev.plumbline.geodesy;

/** The side of the equator that UTM or UPS coordinates are on. The equator itself is north. */
public enum Hemisphere {
  NORTH,
  SOUTH
}
