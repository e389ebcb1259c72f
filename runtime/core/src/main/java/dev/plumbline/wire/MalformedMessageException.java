package dev.plumbline.wire;

/** Bytes are not the message that they were read as. Decoding throws nothing else for any bytes. */
public final class MalformedMessageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message's name. */
  private final String messageName;

  /** The path to the field. */
  private final String field;

  /** The place of the fault. */
  private final int offset;

  /** An exception whose text gives all four parts. */
  public MalformedMessageException(String messageName, String field, int offset, String problem) {
    super(
        messageName + (field.isEmpty() ? "" : "." + field) + " at byte " + offset + ": " + problem);
    this.messageName = messageName;
    this.field = field;
    this.offset = offset;
  }

  /** The name of the message that was being read. */
  public String messageName() {
    return messageName;
  }

  /** The path to the field, such as {@code points[2].x}; empty if the fault is in no one field. */
  public String field() {
    return field;
  }

  /** The place of the fault, in bytes from where the message starts. */
  public int offset() {
    return offset;
  }
}
