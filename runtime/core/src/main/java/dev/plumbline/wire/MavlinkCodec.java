package dev.plumbline.wire;

/**
 * The codec of a MAVLink message's payload. It writes every field, extensions included, and reads
 * missing bytes as zeros.
 *
 * @param <T> the message's record
 */
public interface MavlinkCodec<T> extends Codec<T> {
  /** The message id. */
  int id();

  /** The byte that the frame's checksum covers after the payload, from 0 to 255. */
  int crcExtra();

  /** The size of the payload without its extensions, as MAVLink 1 sends it. */
  int baseSize();
}
