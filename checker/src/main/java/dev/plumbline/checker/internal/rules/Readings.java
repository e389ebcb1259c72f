package dev.plumbline.checker.internal.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects distinct readings. Each constant in a product can double them, so past a limit they give
 * way to one per dimension that fits any scale: the dimension is still checked, and nothing is
 * refused for want of room.
 */
final class Readings {
  private static final int LIMIT = 64;

  private List<Reading> readings = new ArrayList<>(2);

  void add(Reading reading) {
    boolean representable = reading.scale() > 0 && reading.scale() < Double.POSITIVE_INFINITY;
    Reading added = representable ? reading : reading.withScale(Double.NaN);
    for (Reading known : readings) {
      if (known.repeats(added)) {
        return;
      }
    }
    readings.add(added);
    if (readings.size() == LIMIT + 1) {
      Readings coarse = new Readings();
      for (Reading known : readings.subList(0, LIMIT)) {
        coarse.add(known.withScale(Double.NaN).withZero(Double.NaN));
      }
      readings = coarse.readings;
    }
  }

  List<Reading> toList() {
    return readings;
  }
}
