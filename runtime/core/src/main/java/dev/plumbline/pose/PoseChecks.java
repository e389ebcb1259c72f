package dev.plumbline.pose;

import dev.plumbline.internal.Require;
import java.util.Objects;

/** What the global poses all require of their components. */
final class PoseChecks {
  private PoseChecks() {}

  static void check(Object place, double elevation, Object attitude) {
    Objects.requireNonNull(place, "place");
    Require.finite("elevation", elevation);
    Objects.requireNonNull(attitude, "attitude");
  }
}
