package dev.plumbline.interop.mavlink;

import dev.plumbline.internal.Require;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;

/** The secret, hash and clock that signing and verifying share. It is for one thread at a time. */
final class SigningKey {
  /** The bytes of the hash that are sent. */
  static final int HASH = 6;

  private static final Instant EPOCH = Instant.ofEpochSecond(1_420_070_400);
  private static final long LAST_TIMESTAMP = (1L << 48) - 1;

  private final byte[] secret;
  private final MessageDigest sha256;

  SigningKey(byte[] key) {
    if (key.length != 32) {
      throw Require.refusal("the length of a signing key", "32 bytes", key.length);
    }
    secret = key.clone();
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }

  /** The timestamp for an instant, or 0 before 2015, as on a device whose clock is not set. */
  static long timestamp(Instant instant) {
    if (instant.isBefore(EPOCH)) {
      return 0;
    }
    long seconds = instant.getEpochSecond() - EPOCH.getEpochSecond();
    if (seconds >= LAST_TIMESTAMP / 100_000) {
      throw Require.refusal("the time of a signature", "within the 89 years from 2015", instant);
    }
    return seconds * 100_000 + instant.getNano() / 10_000;
  }

  /** The instant that a timestamp stands for. */
  static Instant instant(long timestamp) {
    return EPOCH.plusNanos(timestamp * 10_000);
  }

  /** The signature of the bytes from a frame's start through its timestamp. */
  byte[] hash(ByteBuffer bytes, int from, int to) {
    sha256.update(secret);
    sha256.update(bytes.slice(from, to - from));
    return Arrays.copyOf(sha256.digest(), HASH);
  }
}
