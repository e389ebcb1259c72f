package dev.plumbline.interop.mavlink;

import dev.plumbline.wire.MalformedMessageException;
import dev.plumbline.wire.MavlinkCodec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the frames in one stream of bytes that may hold noise. It keeps at most 4 KiB, gives the
 * same result however the bytes are divided, and is for one thread at a time.
 *
 * <p>A genuine frame is consumed whole, whether or not it is delivered, so nothing in its payload
 * is mistaken for a frame. After any other start byte the search goes on from the very next byte. A
 * false start can delay the frames behind it by {@link MavlinkFrames#MAX_SIZE} bytes.
 */
public final class MavlinkReader {
  /**
   * What a reader has met. Noise that looks like a header is counted as a frame would be.
   *
   * @param frames frames delivered
   * @param skippedBytes bytes skipped, including those of the frames counted below
   * @param badChecksums frames of a known message whose checksum is wrong
   * @param unknownIds frames of a message outside the dialect
   * @param badSignatures frames that the verifier refused
   * @param badPayloads frames with a sound checksum whose payload is not the message
   */
  public record Counts(
      long frames,
      long skippedBytes,
      long badChecksums,
      long unknownIds,
      long badSignatures,
      long badPayloads) {}

  private final MavlinkDialect dialect;
  private final @Nullable MavlinkVerifier verifier;

  /** The bytes that are not settled lie between its position and its limit. */
  private final ByteBuffer pending =
      ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN).limit(0);

  /**
   * How many more bytes belong to a frame that is counted. Start bytes among them are not counted
   * again.
   */
  private int countedBytes;

  /**
   * How many more bytes belong to the last real frame. Unless a start byte follows it, its checksum
   * and signature are searched too: it may have been cut short there by the next frame.
   */
  private int trailerBytes;

  private final ForeignFrames foreign = new ForeignFrames();

  private long frames;
  private long skippedBytes;
  private long badChecksums;
  private long unknownIds;
  private long badSignatures;
  private long badPayloads;

  /** A reader that takes signed and unsigned frames alike, and verifies neither. */
  public MavlinkReader(MavlinkDialect dialect) {
    this.dialect = Objects.requireNonNull(dialect, "dialect");
    this.verifier = null;
  }

  /** A reader that skips every frame that the verifier refuses. */
  public MavlinkReader(MavlinkDialect dialect, MavlinkVerifier verifier) {
    this.dialect = Objects.requireNonNull(dialect, "dialect");
    this.verifier = Objects.requireNonNull(verifier, "verifier");
  }

  /**
   * Takes all of a chunk, and hands over each frame that it completes. If the receiver throws, feed
   * what remains of the chunk to go on.
   */
  public void feed(ByteBuffer chunk, Consumer<? super MavlinkFrame<?>> receiver) {
    do {
      pending.compact();
      int count = Math.min(chunk.remaining(), pending.remaining());
      pending.put(pending.position(), chunk, chunk.position(), count);
      pending.limit(pending.position() + count).position(0);
      chunk.position(chunk.position() + count);
      drain(/* ended= */ false, receiver);
    } while (chunk.hasRemaining());
  }

  /**
   * Ends a stream or a datagram: hands over the frames held up by a false start, and skips the
   * rest.
   */
  public void finish(Consumer<? super MavlinkFrame<?>> receiver) {
    drain(/* ended= */ true, receiver);
  }

  /**
   * The next frame, or empty at the end of the stream. It blocks as the stream does and reads
   * ahead, so give every call the same stream. After a timeout it can be called again.
   */
  public Optional<MavlinkFrame<?>> read(InputStream in) throws IOException {
    MavlinkFrame<?> frame;
    while ((frame = next(/* ended= */ false)) == null) {
      pending.compact().flip();
      int count = in.read(pending.array(), pending.limit(), pending.capacity() - pending.limit());
      if (count < 0) {
        return Optional.ofNullable(next(/* ended= */ true));
      }
      pending.limit(pending.limit() + count);
    }
    return Optional.of(frame);
  }

  /** The counts so far. */
  public Counts counts() {
    return new Counts(frames, skippedBytes, badChecksums, unknownIds, badSignatures, badPayloads);
  }

  private void drain(boolean ended, Consumer<? super MavlinkFrame<?>> receiver) {
    for (MavlinkFrame<?> frame = next(ended); frame != null; frame = next(ended)) {
      receiver.accept(frame);
    }
  }

  /** The next frame in the pending bytes, or null if that takes more of them. */
  private @Nullable MavlinkFrame<?> next(boolean ended) {
    while (pending.hasRemaining()) {
      int at = pending.position();
      if (trailerBytes > 0) {
        if (pending.remaining() <= trailerBytes && !ended) {
          return null;
        }
        if (isBoundary(at + trailerBytes)) {
          pending.position(at + trailerBytes);
          trailerBytes = 0;
          countedBytes = 0;
          continue;
        }
      }
      int header = Layout.headerSize(pending, at);
      int needed = header;
      if (header > 0
          && pending.remaining() >= header
          && Layout.flags(pending, at) <= Layout.SIGNED) {
        MavlinkCodec<?> codec = dialect.find(Layout.messageId(pending, at));
        int size = Layout.size(pending, at);
        if (codec == null) {
          unknownIds += refuse(at);
        }
        // Judging an unknown frame needs the byte after it. Waiting for that delays no later frame.
        needed = codec == null && !ended ? size + 1 : size;
        if (pending.remaining() >= needed) {
          if (codec != null && Layout.checksumMatches(pending, at, codec.crcExtra())) {
            MavlinkFrame<?> frame = take(codec, at);
            if (frame != null) {
              return frame;
            }
            continue;
          }
          if (skipForeign(at, /* known= */ codec != null)) {
            continue;
          }
        }
      }
      if (pending.remaining() < needed && !ended) {
        return null;
      }
      pending.position(at + 1);
      if (trailerBytes > 0) {
        trailerBytes--;
      } else {
        skippedBytes++;
      }
      countedBytes = Math.max(0, countedBytes - 1);
    }
    if (ended) {
      countedBytes = 0;
    }
    return null;
  }

  /** Whether a start byte is at this index, or the bytes end there. */
  private boolean isBoundary(int index) {
    return index == pending.limit() || Layout.headerSize(pending, index) > 0;
  }

  /** Moves past the payload of a frame whose checksum matches, and returns it or counts why not. */
  private @Nullable MavlinkFrame<?> take(MavlinkCodec<?> codec, int at) {
    MavlinkFrame<?> frame = null;
    if (verifier != null && verifier.refusal(pending, at) != null) {
      badSignatures++;
    } else {
      try {
        frame = FrameDecoder.read(codec, pending);
        frames++;
      } catch (MalformedMessageException e) {
        badPayloads++;
      }
    }
    skippedBytes += frame == null ? Layout.size(pending, at) : 0;
    moveToTrailer(at);
    return frame;
  }

  /**
   * Counts a whole frame that no codec's checksum matches, and moves past its payload if it is
   * real. With a known id it is more likely damaged than defined differently, so where it ends
   * proves nothing.
   */
  private boolean skipForeign(int at, boolean known) {
    int size = Layout.size(pending, at);
    boolean real = foreign.isReal(pending, at, !known && isBoundary(at + size));
    if (real && countedBytes != size) {
      countedBytes = 0; // What was counted around this frame was a false start.
    }
    if (known) {
      badChecksums += refuse(at);
    } else {
      unknownIds += refuse(at);
    }
    if (real) {
      skippedBytes += size;
      moveToTrailer(at);
    }
    return real;
  }

  private void moveToTrailer(int at) {
    int payloadEnd = Layout.unsignedSize(pending, at) - Layout.CHECKSUM;
    trailerBytes = Layout.size(pending, at) - payloadEnd;
    countedBytes = trailerBytes;
    pending.position(at + payloadEnd);
  }

  /** Notes a refused frame, and returns how many to count: none if it lies within another. */
  private int refuse(int at) {
    if (countedBytes > 0) {
      return 0;
    }
    countedBytes = Layout.size(pending, at);
    return 1;
  }
}
