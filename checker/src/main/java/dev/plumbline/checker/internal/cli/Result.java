package dev.plumbline.checker.internal.cli;

/** A mistake in the checked code. The remedy may be empty. */
record Result(Location location, boolean isError, String key, String problem, String remedy) {
  String level() {
    return isError ? "error" : "warning";
  }
}
