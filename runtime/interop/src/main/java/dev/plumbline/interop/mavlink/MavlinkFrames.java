package dev.plumbline.interop.mavlink;

import dev.plumbline.wire.MavlinkCodec;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Writes and reads single frames, for any {@link MavlinkCodec}. A buffer's byte order is ignored
 * and kept, and a call that throws leaves its position as it was.
 */
public final class MavlinkFrames {
  /** The size of the longest frame, with its signature. */
  public static final int MAX_SIZE = 280;

  private MavlinkFrames() {}

  /**
   * Writes an unsigned frame at the buffer's position, and moves past it. MAVLink 1 leaves out
   * extension fields. The whole payload is written before it is cut, so bytes after the frame may
   * change; if there is room for that, nothing is allocated.
   *
   * @throws IllegalArgumentException if a value does not fit, or the id does not fit MAVLink 1
   * @throws java.nio.BufferOverflowException if too few bytes remain
   */
  public static <T> void encode(
      MavlinkHeader header, MavlinkCodec<T> codec, T message, ByteBuffer out) {
    FrameEncoder.encode(header, codec, message, /* signed= */ false, out);
  }

  /** The bytes of an unsigned frame. */
  public static <T> byte[] encode(MavlinkHeader header, MavlinkCodec<T> codec, T message) {
    byte[] bytes = new byte[Layout.HEADER_V2 + codec.size(message) + Layout.CHECKSUM];
    ByteBuffer out = ByteBuffer.wrap(bytes);
    encode(header, codec, message, out);
    return out.hasRemaining() ? Arrays.copyOf(bytes, out.position()) : bytes;
  }

  /**
   * Reads a frame of one kind of message at the buffer's position, and moves past it. A signature
   * is not verified.
   *
   * @throws dev.plumbline.wire.MalformedMessageException if the bytes are not a sound frame of that
   *     message
   */
  public static <T> MavlinkFrame<T> decode(MavlinkCodec<T> codec, ByteBuffer in) {
    int id = FrameDecoder.messageId(in);
    if (id != codec.id()) {
      throw FrameDecoder.wrongId(in, "is " + id + ", but " + codec.name() + " has " + codec.id());
    }
    return FrameDecoder.decode(codec, in, null);
  }
}
