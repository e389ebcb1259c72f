package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.processor.internal.message.layout.WireStep;
import org.jspecify.annotations.Nullable;

/**
 * Some bytes of an example. The bit fields of one word each have the whole word's offset and size.
 * A field that its presence bit leaves out has the size 0.
 *
 * @param step the wire step that wrote them
 * @param path by Java names, such as {@code points[1].x}; empty for the message itself
 * @param role what the bytes are to that field
 * @param offset from the message's first byte
 * @param size in bytes
 * @param value what they say, unless they are only filling
 */
public record ByteRange(
    WireStep step, String path, Role role, int offset, int size, @Nullable Datum value) {
  /** What bytes can be for. */
  public enum Role {
    /** The message's prefix, or CDR's encapsulation header. */
    PREFIX,
    SUFFIX,
    LENGTH,
    CHECKSUM,
    PRESENCE_VECTOR,
    RESERVED,
    PADDING,
    /** The length of a string or sequence. */
    COUNT,
    /** A number, or a string with its NULs. */
    VALUE
  }
}
