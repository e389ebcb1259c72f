package dev.plumbline.processor.internal.message.sample;

/** Gives up on a message that is too long to show, or for which no values were found. */
final class NoSampleException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
