package dev.plumbline.checker.internal.cli;

/** An argument that the user must fix before anything can be checked. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
