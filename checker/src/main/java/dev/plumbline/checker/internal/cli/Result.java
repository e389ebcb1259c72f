package dev.plumbline.checker.internal.cli;

import java.util.List;

/**
 * A mistake in the checked code. The remedy may be empty.
 *
 * @param end the place just after the code that it is in
 * @param steps the chain of places that shows why it is one, or none
 */
record Result(
    Location location,
    Location end,
    boolean isError,
    String key,
    String problem,
    String remedy,
    List<Step> steps) {
  /** One place in the chain of evidence. */
  record Step(Location location, String text) {}

  String level() {
    return isError ? "error" : "warning";
  }
}
