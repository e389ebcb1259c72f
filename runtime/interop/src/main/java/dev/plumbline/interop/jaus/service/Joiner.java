package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausPacket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Joins the pieces of long messages, which may come in any order and more than once. It holds at
 * most {@link #MAX_MESSAGES} of {@link #MAX_BYTES} each.
 */
final class Joiner {
  static final int MAX_MESSAGES = 32;
  static final int MAX_BYTES = 65_536;
  static final int MAX_PIECES = 1024;
  static final Duration TIMEOUT = Duration.ofSeconds(3);

  /** What became of a packet. */
  sealed interface Result {}

  /** The message is complete. */
  record Whole(ByteBuffer data) implements Result {}

  /** Other pieces are still to come. */
  record Held() implements Result {}

  /** The packet was not taken. */
  record Rejected(Drop cause, String reason) implements Result {}

  private record Key(
      InetSocketAddress from, JausAddress source, JausAddress destination, int code) {}

  /** Oldest first. */
  private final Map<Key, Partial> partials = new LinkedHashMap<>();

  private final Consumer<String> abandoned;

  /** The listener is told why each unfinished message was given up. */
  Joiner(Consumer<String> abandoned) {
    this.abandoned = abandoned;
  }

  Result add(InetSocketAddress from, JausPacket packet, long now) {
    JausHeader header = packet.header();
    int flag = header.dataFlag();
    int number = header.sequence();
    byte[] data = packet.data();
    if (flag == JausHeader.SINGLE) {
      return new Whole(ByteBuffer.wrap(data));
    }
    if (!isPiece(flag, number)) {
      return new Rejected(Drop.MALFORMED, "piece " + number + " cannot have data flag " + flag);
    }
    Key key = new Key(from, header.source(), header.destination(), header.code());
    if (number >= MAX_PIECES) {
      partials.remove(key);
      return new Rejected(Drop.TOO_LONG, "more than " + MAX_PIECES + " pieces");
    }
    Partial partial = partials.get(key);
    if (partial != null && partial.contradicts(flag, number, data)) {
      abandon(key, "was superseded");
      partial = null;
    }
    if (partial == null) {
      if (partials.size() == MAX_MESSAGES) {
        abandon(partials.keySet().iterator().next(), "made way for a newer one");
      }
      partial = new Partial(now);
      partials.put(key, partial);
    }
    partial.put(flag, number, data);
    if (partial.bytes > MAX_BYTES) {
      partials.remove(key);
      return new Rejected(Drop.TOO_LONG, "more than " + MAX_BYTES + " bytes");
    }
    if (partial.pieces.size() != partial.count) {
      return new Held();
    }
    partials.remove(key);
    ByteBuffer whole = ByteBuffer.allocate(partial.bytes);
    partial.pieces.values().forEach(whole::put);
    return new Whole(whole.flip());
  }

  void expire(long now) {
    while (!partials.isEmpty()) {
      Map.Entry<Key, Partial> oldest = partials.entrySet().iterator().next();
      if (now - oldest.getValue().started < TIMEOUT.toNanos()) {
        return;
      }
      abandon(oldest.getKey(), "timed out");
    }
  }

  private void abandon(Key key, String why) {
    partials.remove(key);
    abandoned.accept(
        "a long 0x%04X from %s at %s %s".formatted(key.code(), key.source(), key.from(), why));
  }

  private static boolean isPiece(int flag, int number) {
    return switch (flag) {
      case JausHeader.FIRST -> number == 0;
      case JausHeader.MIDDLE, JausHeader.LAST -> number > 0;
      default -> flag == JausHeader.RETRANSMITTED;
    };
  }

  private static final class Partial {
    final long started;
    final TreeMap<Integer, byte[]> pieces = new TreeMap<>();
    int bytes;

    /** Zero until the last piece tells. */
    int count;

    Partial(long started) {
      this.started = started;
    }

    /** Pieces name no message, so only a contradiction shows that another has begun. */
    boolean contradicts(int flag, int number, byte[] data) {
      byte[] held = pieces.get(number);
      return (count > 0 && number >= count)
          || (flag == JausHeader.LAST && pieces.lastKey() > number)
          || (flag != JausHeader.RETRANSMITTED && held != null && !Arrays.equals(held, data));
    }

    void put(int flag, int number, byte[] data) {
      byte[] replaced = pieces.put(number, data);
      bytes += data.length - (replaced == null ? 0 : replaced.length);
      if (flag == JausHeader.LAST) {
        count = number + 1;
      }
    }
  }
}
