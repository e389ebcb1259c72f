package dev.plumbline.checker.internal.cli;

/** What the process returns. Scripts depend on these numbers. */
final class ExitCode {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int USAGE = 2;
  static final int NOT_CHECKED = 3;

  private ExitCode() {}
}
