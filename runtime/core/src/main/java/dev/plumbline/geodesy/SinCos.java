package dev.plumbline.geodesy;

/**
 * The sine and cosine of one angle, each to 3e-16, which is 2 nm on the Earth. The angle is split
 * into a whole number of steps, which a table covers, and a rest for which short series suffice.
 * Unlike {@link Math#sin}, it needs no branch and does the split once for both.
 */
record SinCos(double sin, double cos) {
  private static final int STEPS = 256;
  private static final int QUARTER = STEPS / 4;

  /** The first 24 bits of a step, so that their multiples are exact. */
  private static final double STEP_HEAD = (float) (2 * Math.PI / STEPS);

  /** The other bits, with those of π that {@link Math#PI} lacks. */
  private static final double STEP_TAIL =
      (2 * Math.PI / STEPS - STEP_HEAD) + 2 * 1.2246467991473532e-16 / STEPS;

  private static final double[] SINES = new double[STEPS];

  static {
    // Mirroring one quarter makes the symmetries exact, and the zeros too.
    for (int i = 0; i <= QUARTER; i++) {
      double sine = StrictMath.sin(i * STEP_HEAD + i * STEP_TAIL);
      SINES[(STEPS - i) % STEPS] = -sine;
      SINES[2 * QUARTER + i] = -sine;
      SINES[2 * QUARTER - i] = sine;
      SINES[i] = sine;
    }
  }

  /** For an angle of up to a few turns either way. */
  static SinCos of(double angle) {
    double steps = Math.rint(angle * (STEPS / (2 * Math.PI)));
    double rest = (angle - steps * STEP_HEAD) - steps * STEP_TAIL;
    double square = rest * rest;
    double sinRest = rest - rest * square * (1.0 / 6 - square * (1.0 / 120));
    double versineRest = square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720)));
    double sin = SINES[(int) steps & (STEPS - 1)];
    double cos = SINES[((int) steps + QUARTER) & (STEPS - 1)];
    return new SinCos(
        sin + (cos * sinRest - sin * versineRest), cos - (sin * sinRest + cos * versineRest));
  }
}
