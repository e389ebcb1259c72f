package dev.plumbline.interop.mavlink;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Accepts frames that are signed with its key and are not replays. A stream is a system, component
 * and link. Its timestamps must increase, and may be at most a minute behind {@link #instant}.
 * Share one verifier among all links that have one key, and give it to their {@link MavlinkSigner}s
 * as the clock; it is thread-safe.
 */
public final class MavlinkVerifier implements InstantSource {
  /**
   * The most streams that are followed. One that has been silent for a minute gives up its place.
   */
  static final int MAX_STREAMS = 1024;

  private static final long MINUTE = 6_000_000;

  private final SigningKey key;
  private final Map<Integer, Long> lastOfStream = new HashMap<>();
  private final InstantSource clock;
  private final IntPredicate acceptsUnsigned;

  /** Whether a known stream is held to the clock alone, and not to other streams' timestamps. */
  private final boolean streamsMayLag;

  private long newest;

  /**
   * A verifier that refuses every unsigned frame.
   *
   * @param key the secret's 32 bytes, which are copied
   * @param clock the present; to read a recording, a clock fixed at or before its start
   */
  public MavlinkVerifier(byte[] key, InstantSource clock) {
    this(key, clock, id -> false);
  }

  /**
   * A verifier that lets in chosen unsigned messages, which anyone can forge. A frame that has a
   * signature is always verified.
   *
   * @param acceptsUnsigned is asked with the message id of each unsigned frame
   */
  public MavlinkVerifier(byte[] key, InstantSource clock, IntPredicate acceptsUnsigned) {
    this(key, clock, acceptsUnsigned, /* streamsMayLag= */ false);
  }

  /**
   * A verifier whose clock starts at an instant and runs on from there. A stream that it knows may
   * fall behind other streams, though not over a minute behind that clock. It suits signers that
   * have clocks of their own, and so do not pass one peer's time on to the others.
   *
   * @param key the secret's 32 bytes, which are copied
   * @param now the present, so that recordings of earlier runs are refused; {@link Instant#EPOCH}
   *     accepts any
   */
  public MavlinkVerifier(byte[] key, Instant now) {
    this(key, runningFrom(now, System::nanoTime), id -> false, /* streamsMayLag= */ true);
  }

  private MavlinkVerifier(
      byte[] key, InstantSource clock, IntPredicate acceptsUnsigned, boolean streamsMayLag) {
    this.key = new SigningKey(key);
    this.clock = Objects.requireNonNull(clock, "clock");
    this.acceptsUnsigned = Objects.requireNonNull(acceptsUnsigned, "acceptsUnsigned");
    this.streamsMayLag = streamsMayLag;
    newest = SigningKey.timestamp(clock.instant());
  }

  /** A clock that starts now, and counts whole seconds. */
  static InstantSource runningFrom(Instant now, LongSupplier nanoTime) {
    long start = nanoTime.getAsLong();
    return () -> now.plusSeconds((nanoTime.getAsLong() - start) / 1_000_000_000);
  }

  /** The later of the clock's time and the newest accepted timestamp. It never goes back. */
  @Override
  public synchronized Instant instant() {
    newest = Math.max(newest, SigningKey.timestamp(clock.instant()));
    return SigningKey.instant(newest);
  }

  /** Why a whole frame is refused; or null, after which its timestamp is used up. */
  synchronized @Nullable String refusal(ByteBuffer in, int at) {
    MavlinkSignature signature = Layout.signature(in, at).orElse(null);
    if (signature == null) {
      return acceptsUnsigned.test(Layout.messageId(in, at)) ? null : "the frame is not signed";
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
    long present = SigningKey.timestamp(clock.instant());
    newest = Math.max(newest, present);
    Long last = lastOfStream.get(stream);
    if (last != null && timestamp <= last) {
      return "the timestamp " + timestamp + " is not after the stream's last, " + last;
    }
    long reference = last != null && streamsMayLag ? present : newest;
    if (timestamp < reference - MINUTE) {
      return "the timestamp " + timestamp + " is over a minute before " + reference;
    }
    long oldest = Math.max(newest, timestamp) - MINUTE;
    if (last == null
        && lastOfStream.size() == MAX_STREAMS
        && !lastOfStream.values().removeIf(time -> time < oldest)) {
      // Only a stream whose frames are too old to open it again can be forgotten safely.
      return "there are " + MAX_STREAMS + " live streams already";
    }
    lastOfStream.put(stream, timestamp);
    newest = Math.max(newest, timestamp);
    return null;
  }
}
