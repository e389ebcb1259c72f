package dev.plumbline.processor.internal.example;

/** Gives up on a message that is too long to show, or for which no values were found. */
final class NoExampleException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
