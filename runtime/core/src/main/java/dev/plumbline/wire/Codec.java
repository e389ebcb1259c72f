package dev.plumbline.wire;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * A generated codec as a value, for code that handles messages of any type. Each generated class
 * has one as its {@code INSTANCE}, and has the same methods as static ones.
 *
 * <p>A codec has no state. It ignores a buffer's byte order and leaves it as it was. A call that
 * throws leaves the buffer's position as it was, though encoding may have changed bytes after it.
 *
 * @param <T> the message's record
 */
public interface Codec<T> {
  /** The message's record. */
  Class<T> type();

  /** The message's name in its specification. */
  String name();

  /** The MD5 sum of a ROS 1 type or the RIHS01 hash of a ROS 2 type, if its record states one. */
  default Optional<String> typeHash() {
    return Optional.empty();
  }

  /**
   * Sixteen hexadecimal digits that stand for the layout and meaning of the bytes, as in the pack.
   * Empty only for a codec that release 0.1.0 generated.
   */
  default Optional<String> fingerprint() {
    return Optional.empty();
  }

  /**
   * The number of bytes that encoding writes.
   *
   * @throws IllegalArgumentException if a field whose length varies cannot be sent
   */
  int size(T message);

  /**
   * Writes a message at the buffer's position, and moves past it.
   *
   * @throws IllegalArgumentException naming the field, if a value does not fit
   * @throws java.nio.BufferOverflowException if too few bytes remain
   */
  void encode(T message, ByteBuffer out);

  /**
   * The bytes of a message.
   *
   * @throws IllegalArgumentException naming the field, if a value does not fit
   */
  default byte[] encode(T message) {
    byte[] bytes = new byte[size(message)];
    encode(message, ByteBuffer.wrap(bytes));
    return bytes;
  }

  /**
   * Reads a message at the buffer's position, and moves past its last field. A MAVLink payload is
   * all that remains in the buffer.
   *
   * @throws MalformedMessageException if the bytes are too few, or are not such a message
   */
  T decode(ByteBuffer in);

  /**
   * Reads a message that fills the array, but for the trailing bytes that its format allows.
   *
   * @throws MalformedMessageException if the bytes are too few or too many, or not such a message
   */
  T decode(byte[] bytes);
}
