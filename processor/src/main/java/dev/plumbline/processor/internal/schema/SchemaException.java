package dev.plumbline.processor.internal.schema;

/** Input that cannot be imported. The message names the place and the cause. */
final class SchemaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SchemaException(String message) {
    super(message);
  }
}
