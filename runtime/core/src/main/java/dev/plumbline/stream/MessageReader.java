package dev.plumbline.stream;

import dev.plumbline.model.FrameLayout;
import dev.plumbline.support.Framer.Framed;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds messages that have a {@code @WireFraming} among noise and other traffic.
 *
 * <pre>{@code
 * MessageReader<Ubx> reader = new MessageReader<>(List.of(NavPvtCodec.INSTANCE, AckCodec.INSTANCE));
 * reader.feed(chunk, this::handle);
 * reader.finish(this::handle);
 * }</pre>
 *
 * <p>A frame with the right checksum is consumed whole, even if its type is unknown, so nothing
 * inside it is taken for a message. Otherwise the search goes on at the next byte. The messages do
 * not depend on how the stream is cut into chunks. A reader is for one thread at a time.
 *
 * @param <T> a type that all the messages have
 */
public final class MessageReader<T> {
  private static final int CHUNK = 4096;

  /**
   * What a reader has met so far.
   *
   * @param messages those that were delivered
   * @param unknownFrames intact frames whose prefix no codec has
   * @param malformedFrames intact frames that their codec refused
   * @param damagedFrames what began as a frame, but had a wrong checksum or suffix
   * @param skippedBytes those that were in no intact frame
   */
  public record Counts(
      long messages,
      long unknownFrames,
      long malformedFrames,
      long damagedFrames,
      long skippedBytes) {}

  private final Protocol<T> protocols;
  private final boolean[] startsFrame = new boolean[256];
  private byte[] bytes = new byte[CHUNK + Long.BYTES];
  private ByteBuffer view = wrap(bytes);
  private ByteBuffer frame = wrap(bytes);
  private int start;
  private int end;
  private long messages;
  private long unknown;
  private long malformed;
  private long damaged;
  private long skipped;
  private @Nullable MalformedMessageException lastFault;

  /**
   * A reader of some messages, which may be of several protocols. Codecs whose prefixes match the
   * same frame are tried in order.
   *
   * @throws IllegalArgumentException if there is no codec, or one has no sync bytes, or neither a
   *     length nor a fixed size
   */
  public MessageReader(List<? extends Codec<? extends T>> codecs) {
    if (codecs.isEmpty()) {
      throw new IllegalArgumentException("a reader needs a codec");
    }
    Map<FrameLayout, Protocol<T>> byLayout = new LinkedHashMap<>();
    for (Codec<? extends T> codec : codecs) {
      if (!(codec instanceof Framed<? extends T> framed)
          || framed.framer().layout().sync().isEmpty()) {
        throw new IllegalArgumentException(
            "a stream does not show where "
                + codec.name()
                + " starts: give it a @WireFraming with sync bytes");
      }
      FrameLayout layout = framed.framer().layout();
      byLayout.computeIfAbsent(layout, Protocol::new).add(framed);
      startsFrame[layout.sync().charAt(0)] = true;
    }
    List<Protocol<T>> all = List.copyOf(byLayout.values());
    for (int i = 1; i < all.size(); i++) {
      all.get(i - 1).next = all.get(i);
    }
    protocols = all.get(0);
  }

  /**
   * Takes all that remains of a chunk, which may end anywhere, and delivers each message that is
   * then complete. If the receiver throws, feed the rest of the chunk again to go on.
   */
  public void feed(ByteBuffer chunk, Consumer<? super T> receiver) {
    scan(false, receiver);
    while (chunk.hasRemaining()) {
      int count = Math.min(makeRoom(), chunk.remaining());
      chunk.get(bytes, end, count);
      end += count;
      scan(false, receiver);
    }
  }

  /**
   * Ends a stream or a datagram, and delivers the messages that were held up by the start of a
   * frame that never ended.
   */
  public void finish(Consumer<? super T> receiver) {
    scan(true, receiver);
  }

  /**
   * The next message, waiting for it; empty at the end of the stream. Bytes that were read beyond
   * it are kept for the next call.
   */
  public Optional<T> read(InputStream in) throws IOException {
    T message;
    while ((message = scan(false, null)) == null) {
      int room = makeRoom();
      int count = in.read(bytes, end, room);
      if (count < 0) {
        return Optional.ofNullable(scan(true, null));
      }
      end += count;
    }
    return Optional.of(message);
  }

  /** What it has delivered and passed over so far. */
  public Counts counts() {
    return new Counts(messages, unknown, malformed, damaged, skipped);
  }

  /** Why the latest of the {@linkplain Counts#malformedFrames malformed frames} was refused. */
  public Optional<MalformedMessageException> lastFault() {
    return Optional.ofNullable(lastFault);
  }

  /** Delivers each message that is complete. With no receiver, it returns the first instead. */
  private @Nullable T scan(boolean last, @Nullable Consumer<? super T> receiver) {
    while (skipToSync()) {
      long first = view.getLong(start);
      boolean seemedFrame = false;
      Protocol<T> protocol = protocols;
      int size = 0;
      for (; protocol != null; protocol = protocol.next) {
        size = protocol.sizeAt(first, view, bytes, start, end - start);
        if (size == Protocol.INCOMPLETE && !last) {
          return null;
        }
        if (size > 0 && protocol.layout.isIntact(view, start, size)) {
          break;
        }
        seemedFrame |= size > 0;
      }
      if (protocol == null) {
        start++;
        skipped++;
        damaged += seemedFrame ? 1 : 0;
        continue;
      }
      start += size;
      T message = decode(protocol, first, start - size, size);
      if (message != null) {
        if (receiver == null) {
          return message;
        }
        receiver.accept(message);
      }
    }
    return null;
  }

  /** Moves to the next byte that can start a frame, and says whether there is one. */
  private boolean skipToSync() {
    int at = start;
    if (at < end && startsFrame[bytes[at] & 0xFF]) {
      return true;
    }
    while (at < end && !startsFrame[bytes[at] & 0xFF]) {
      at++;
    }
    skipped += at - start;
    start = at;
    return at < end;
  }

  private @Nullable T decode(Protocol<T> protocol, long first, int at, int size) {
    MalformedMessageException fault = null;
    for (Protocol.Type<T> type = protocol.types; type != null; type = type.next) {
      if (size >= type.prefix.reach && type.prefix.mayMatch(first, bytes, at, size)) {
        try {
          T message = type.codec.decodeIntact(frame.limit(at + size), at);
          messages++;
          return message;
        } catch (MalformedMessageException refused) {
          fault = refused;
        }
      }
    }
    if (fault == null) {
      unknown++;
    } else {
      malformed++;
      lastFault = fault;
    }
    return null;
  }

  /**
   * The buffer grows only while one frame is incomplete, so to twice the longest frame at most. Its
   * last eight bytes stay free, so that a word can be read at any index in use.
   */
  private int makeRoom() {
    if (end == bytes.length - Long.BYTES || start == end) {
      int held = end - start;
      byte[] old = bytes;
      if (held > bytes.length / 2) {
        bytes = new byte[2 * held + Long.BYTES];
        view = wrap(bytes);
        frame = wrap(bytes);
      }
      System.arraycopy(old, start, bytes, 0, held);
      start = 0;
      end = held;
    }
    return bytes.length - Long.BYTES - end;
  }

  /** Little-endian, as a {@link Signature} needs it. */
  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
