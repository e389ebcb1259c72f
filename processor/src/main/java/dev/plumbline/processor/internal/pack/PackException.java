package dev.plumbline.processor.internal.pack;

/** A pack that cannot be read. The message names the file, the key and the cause. */
public final class PackException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PackException(String message) {
    super(message);
  }
}
