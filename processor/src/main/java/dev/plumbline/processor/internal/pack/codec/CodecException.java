package dev.plumbline.processor.internal.pack.codec;

/** Bytes that are not a message, or values that cannot be sent. */
public final class CodecException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CodecException(String message) {
    super(message, null, false, false);
  }
}
