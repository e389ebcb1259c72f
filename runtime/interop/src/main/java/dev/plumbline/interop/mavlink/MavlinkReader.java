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
 * <p>Only a checksum proves that a start byte began a frame, so after any other the search goes on
 * from the very next byte. A false start can delay the frames behind it until {@link
 * MavlinkFrames#MAX_SIZE} bytes have come, but does not lose them.
 */
public final class MavlinkReader {
  /**
   * What a reader has met. Noise that looks like a header is counted as a frame would be.
   *
   * @param frames frames delivered
   * @param skippedBytes bytes passed over, including those of the frames counted below
   * @param badChecksums frames of a known message whose checksum is wrong
   * @param unknownIds frames of a message outside the dialect, which cannot be checked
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
   * How many more bytes belong to the frame last delivered. Unless a start byte follows it, its
   * checksum and signature are searched too: it may have been cut short there by the next frame.
   */
  private int deliveredBytes;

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
      if (deliveredBytes > 0) {
        if (pending.remaining() > deliveredBytes) {
          if (Layout.headerSize(pending, at + deliveredBytes) > 0) {
            at += deliveredBytes;
            pending.position(at);
            deliveredBytes = 0;
            countedBytes = 0;
          }
        } else if (!ended) {
          return null;
        }
      }
      int header = Layout.headerSize(pending, at);
      int needed = header;
      if (header > 0
          && pending.remaining() >= header
          && Layout.flags(pending, at) <= Layout.SIGNED) {
        MavlinkCodec<?> codec = dialect.find(Layout.messageId(pending, at));
        if (codec == null) {
          unknownIds += refuse(at);
        } else {
          needed = Layout.size(pending, at);
          MavlinkFrame<?> frame = pending.remaining() < needed ? null : take(codec, at);
          if (frame != null) {
            return frame;
          }
        }
      }
      if (pending.remaining() < needed && !ended) {
        return null;
      }
      pending.position(at + 1);
      if (deliveredBytes > 0) {
        deliveredBytes--;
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

  /** Returns a whole frame and moves past its payload, or counts why not and stays. */
  private @Nullable MavlinkFrame<?> take(MavlinkCodec<?> codec, int at) {
    if (!Layout.checksumMatches(pending, at, codec.crcExtra())) {
      badChecksums += refuse(at);
      return null;
    }
    // The checksum shows that this is a frame, and that any refused one around it was not.
    countedBytes = 0;
    if (verifier != null && verifier.refusal(pending, at) != null) {
      badSignatures += refuse(at);
      return null;
    }
    try {
      MavlinkFrame<?> frame = FrameDecoder.read(codec, pending);
      frames++;
      deliveredBytes =
          Layout.size(pending, at) - Layout.unsignedSize(pending, at) + Layout.CHECKSUM;
      countedBytes = deliveredBytes;
      pending.position(pending.position() - deliveredBytes);
      return frame;
    } catch (MalformedMessageException e) {
      badPayloads += refuse(at);
      return null;
    }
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
