package dev.plumbline.interop.mavlink;

import dev.plumbline.internal.Require;
import dev.plumbline.wire.MavlinkCodec;
import java.nio.ByteBuffer;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Objects;

/**
 * Writes signed MAVLink 2 frames for one link. Each has the clock's time, or one tick more than the
 * last frame if the clock has not moved on. It is for one thread at a time.
 */
public final class MavlinkSigner {
  private final SigningKey key;
  private final int linkId;
  private final InstantSource clock;
  private long last = -1;

  /**
   * A signer with a secret key of 32 bytes, which is copied, and a link id from 0 to 255.
   *
   * @param clock on a link that also receives, the key's {@link MavlinkVerifier}, so that a peer
   *     whose clock is ahead accepts the replies
   */
  public MavlinkSigner(byte[] key, int linkId, InstantSource clock) {
    this.key = new SigningKey(key);
    this.linkId = (int) Require.range("linkId", linkId, 0, 255);
    this.clock = Objects.requireNonNull(clock, "clock");
  }

  /** As {@link MavlinkFrames#encode}, with a signature. A MAVLink 1 header is refused. */
  public <T> void encode(MavlinkHeader header, MavlinkCodec<T> codec, T message, ByteBuffer out) {
    long timestamp = Math.max(last + 1, SigningKey.timestamp(clock.instant()));
    int start = out.position();
    FrameEncoder.encode(header, codec, message, /* signed= */ true, out);
    out.put((byte) linkId);
    for (int shift = 0; shift < 48; shift += 8) {
      out.put((byte) (timestamp >>> shift));
    }
    out.put(key.hash(out, start, out.position()));
    last = timestamp;
  }

  /** The bytes of a signed frame. */
  public <T> byte[] encode(MavlinkHeader header, MavlinkCodec<T> codec, T message) {
    ByteBuffer out = ByteBuffer.allocate(MavlinkFrames.MAX_SIZE);
    encode(header, codec, message, out);
    return Arrays.copyOf(out.array(), out.position());
  }
}
