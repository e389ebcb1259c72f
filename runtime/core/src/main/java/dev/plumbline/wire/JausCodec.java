package dev.plumbline.wire;

/**
 * The codec of a JAUS message's data.
 *
 * @param <T> the message's record
 */
public interface JausCodec<T> extends Codec<T> {
  /** The command code, for the header. */
  int id();
}
