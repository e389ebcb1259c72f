package dev.plumbline.processor.internal.pack.decode;

import static java.util.Objects.requireNonNull;

import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.pack.PackMessage;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.codec.Reading;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds and prints the frames of known messages among other traffic and noise. */
final class Capture {
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private final Consumer<String> out;
  private final Map<FrameLayout, Map<String, PackCodec>> protocols = new LinkedHashMap<>();

  /** The bytes that may still be examined. Input that is all false starts would take its square. */
  private long work;

  private int messages;
  private int malformed;
  private int others;
  private int noise;
  private int noiseFrom = -1;

  Capture(List<PackType> types, byte[] bytes, Consumer<String> out) {
    this.bytes = bytes;
    this.buffer = ByteBuffer.wrap(bytes);
    this.out = out;
    this.work = (1L << 28) + 16L * bytes.length;
    for (PackType type : types) {
      PackCodec codec = PackCodec.of(type.requireMessage());
      protocols
          .computeIfAbsent(requireNonNull(codec.frame()), key -> new LinkedHashMap<>())
          .put(type.name(), codec);
    }
  }

  /** Whether a message's frames can be told from what surrounds them. */
  static boolean finds(PackType type) {
    PackMessage message = type.requireMessage();
    return message.framing() != null
        && !message.framing().sync().isEmpty()
        && (message.framing().length() != null || message.size() != null);
  }

  /** Returns whether there was a message, and none was malformed. */
  boolean print() {
    int at = 0;
    while (at < bytes.length && work > 0) {
      int size = frame(at);
      if (size == 0) {
        noiseFrom = noiseFrom < 0 ? at : noiseFrom;
        noise++;
      }
      at += Math.max(1, size);
    }
    endNoise(at);
    if (at < bytes.length) {
      out.accept("byte " + at + ": stopped, since too much only looks like the start of a frame");
    }
    out.accept(
        "Messages: %s decoded, %s malformed. Skipped: %s frames of other types, %s other bytes"
            .formatted(messages, malformed, others, noise));
    return messages > 0 && malformed == 0 && at >= bytes.length;
  }

  /** Reports what starts at an index, and returns its size, or 0 if it is no sound frame. */
  private int frame(int at) {
    String fault = null;
    int other = 0;
    int refused = 0;
    for (Map.Entry<FrameLayout, Map<String, PackCodec>> protocol : protocols.entrySet()) {
      FrameLayout frame = protocol.getKey();
      if (bytes.length - at < frame.minSize() || !hasSync(frame, at)) {
        continue;
      }
      boolean known = false;
      for (Map.Entry<String, PackCodec> each : protocol.getValue().entrySet()) {
        PackCodec codec = each.getValue();
        if (!codec.hasPrefix(bytes, at)) {
          continue;
        }
        known = true;
        long size =
            frame.length() == null
                ? requireNonNull(codec.message().size())
                : frame.length().statedSize(buffer, at);
        if (!fits(frame, at, size)) {
          continue;
        }
        if (!isIntact(frame, at, (int) size)) {
          fault =
              fault != null
                  ? fault
                  : each.getKey()
                      + " is damaged: its "
                      + (frame.checksum() == null
                          ? "suffix"
                          : frame.suffix().isEmpty() ? "checksum" : "checksum or suffix")
                      + " is wrong";
          continue;
        }
        Reading reading = codec.decode(Arrays.copyOfRange(bytes, at, at + (int) size));
        work -= reading.fault() == null ? 0 : 64L * reading.pieces().size();
        if (reading.fault() == null) {
          messages++;
          say(at, each.getKey() + ", " + size + " bytes");
          ValuePrinter.print(codec.message(), reading, out);
          return (int) size;
        }
        fault = each.getKey() + " is malformed: " + reading.fault();
        refused = frame.checksum() == null ? 0 : (int) size;
      }
      // Without a checksum, a length that is only noise would hide the frames that follow.
      if (!known && frame.length() != null && frame.checksum() != null) {
        long size = frame.length().statedSize(buffer, at);
        other = fits(frame, at, size) && isIntact(frame, at, (int) size) ? (int) size : other;
      }
    }
    if (other > 0) {
      others++;
      say(
          at,
          "skipped a frame of another type, "
              + other
              + " bytes, which starts "
              + HexFormat.of().formatHex(bytes, at, at + Math.min(other, 6)));
      return other;
    }
    if (fault != null) {
      malformed++;
      say(at, fault);
    }
    return refused;
  }

  private boolean hasSync(FrameLayout frame, int at) {
    for (int i = 0; i < frame.sync().length(); i++) {
      if (bytes[at + i] != (byte) frame.sync().charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(FrameLayout frame, int at, long size) {
    return size >= frame.minSize() && size <= frame.maxSize() && size <= bytes.length - at;
  }

  private boolean isIntact(FrameLayout frame, int at, int size) {
    work -= size;
    return frame.isIntact(buffer, at, size);
  }

  private void say(int at, String what) {
    endNoise(at);
    out.accept("byte " + at + ": " + what);
  }

  private void endNoise(int at) {
    if (noiseFrom >= 0) {
      out.accept(
          "byte " + noiseFrom + ": skipped " + (at - noiseFrom) + " bytes that are no whole frame");
      noiseFrom = -1;
    }
  }
}
