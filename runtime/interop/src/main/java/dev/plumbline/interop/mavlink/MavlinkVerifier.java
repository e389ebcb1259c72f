package dev.plumbline.interop.mavlink;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Accepts only frames that are signed with its key and are not replays. A stream is a system,
 * component and link. Its timestamps must increase, and its first may be at most a minute behind
 * the newest time known. Share one verifier among all links that have one key; it is thread-safe.
 */
public final class MavlinkVerifier {
  /**
   * The most streams that are followed. One that has been silent for a minute gives up its place.
   */
  static final int MAX_STREAMS = 1024;

  private static final long MINUTE = 6_000_000;

  private final SigningKey key;
  private final Map<Integer, Long> lastOfStream = new HashMap<>();
  private long newest;

  /**
   * A verifier that knows no stream yet.
   *
   * @param key the secret's 32 bytes, which are copied
   * @param now the present, so that recordings of earlier runs are refused; {@link Instant#EPOCH}
   *     accepts any
   */
  public MavlinkVerifier(byte[] key, Instant now) {
    this.key = new SigningKey(key);
    newest = SigningKey.timestamp(now);
  }

  /** Why a whole frame is refused; or null, after which its timestamp is used up. */
  synchronized @Nullable String refusal(ByteBuffer in, int at) {
    MavlinkSignature signature = Layout.signature(in, at).orElse(null);
    if (signature == null) {
      return "the frame is not signed";
    }
    int hashAt = at + Layout.size(in, at) - SigningKey.HASH;
    byte[] sent = new byte[SigningKey.HASH];
    in.get(hashAt, sent);
    // This comparison takes the same time wherever the bytes differ.
    if (!MessageDigest.isEqual(sent, key.hash(in, at, hashAt))) {
      return "does not match: the frame was changed, or signed with another key";
    }
    MavlinkHeader header = Layout.header(in, at);
    return admit(
        (header.systemId() << 16) | (header.componentId() << 8) | signature.linkId(),
        signature.timestamp());
  }

  private @Nullable String admit(int stream, long timestamp) {
    Long last = lastOfStream.get(stream);
    long oldest = Math.max(newest, timestamp) - MINUTE;
    if (last != null) {
      if (timestamp <= last) {
        return "the timestamp " + timestamp + " is not after the stream's last, " + last;
      }
    } else if (timestamp < oldest) {
      return "the timestamp " + timestamp + " of a new stream is over a minute before " + newest;
    } else if (lastOfStream.size() == MAX_STREAMS
        && !lastOfStream.values().removeIf(time -> time < oldest)) {
      // Only a stream whose frames are too old to open it again can be forgotten safely.
      return "there are " + MAX_STREAMS + " live streams already";
    }
    lastOfStream.put(stream, timestamp);
    newest = Math.max(newest, timestamp);
    return null;
  }
}
