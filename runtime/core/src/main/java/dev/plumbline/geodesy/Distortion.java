package dev.plumbline.geodesy;

/** How a grid is turned and stretched at one place: see {@link Utm#convergence}. */
record Distortion(double convergence, double scale) {}
