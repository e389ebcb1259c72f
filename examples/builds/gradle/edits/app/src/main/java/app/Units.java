package app;

final class Units {
  static final String RANGE = "ft";
  static final String STEP = "cm";
  static final String SPEED = "m/s";
}
