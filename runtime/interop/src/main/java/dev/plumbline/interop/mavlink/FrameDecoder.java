package dev.plumbline.interop.mavlink;

import dev.plumbline.wire.MalformedMessageException;
import dev.plumbline.wire.MavlinkCodec;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Checks and reads the frame at a buffer's position. Offsets in its errors count from the start
 * byte.
 */
final class FrameDecoder {
  private static final String FRAME = "MAVLink frame";

  private FrameDecoder() {}

  /** The message id, once it is sure that a whole frame of a known form is there. */
  static int messageId(ByteBuffer in) {
    int at = in.position();
    need(in, 1, "start");
    int header = Layout.headerSize(in, at);
    if (header == 0) {
      throw new MalformedMessageException(
          FRAME, "start", 0, "0x%02X is neither 0xFE nor 0xFD".formatted(in.get(at)));
    }
    need(in, header, "header");
    int flags = Layout.flags(in, at);
    if ((flags & ~Layout.SIGNED) != 0) {
      throw new MalformedMessageException(
          FRAME, "incompat_flags", 2, "0x%02X has a flag that is not known".formatted(flags));
    }
    if (in.remaining() < Layout.size(in, at)) {
      need(in, header + Layout.payloadSize(in, at), "payload");
      need(in, Layout.unsignedSize(in, at), "checksum");
      need(in, Layout.size(in, at), "signature");
    }
    return Layout.messageId(in, at);
  }

  static MalformedMessageException wrongId(ByteBuffer in, String problem) {
    return new MalformedMessageException(
        FRAME, "msgid", in.get(in.position()) == Layout.START_V2 ? 7 : 5, problem);
  }

  /** Reads a whole frame that has this codec's id, and moves past it. */
  static <T> MavlinkFrame<T> decode(
      MavlinkCodec<T> codec, ByteBuffer in, @Nullable MavlinkVerifier verifier) {
    int at = in.position();
    if (!Layout.checksumMatches(in, at, codec.crcExtra())) {
      throw new MalformedMessageException(
          codec.name(),
          "checksum",
          Layout.unsignedSize(in, at) - Layout.CHECKSUM,
          "does not match: the frame is damaged, or the sender defines the message differently");
    }
    String refusal = verifier == null ? null : verifier.refusal(in, at);
    if (refusal != null) {
      throw new MalformedMessageException(
          codec.name(), "signature", Layout.unsignedSize(in, at), refusal);
    }
    return read(codec, in);
  }

  /** The same, for a frame whose checksum and signature are settled. */
  static <T> MavlinkFrame<T> read(MavlinkCodec<T> codec, ByteBuffer in) {
    int at = in.position();
    int limit = in.limit();
    int header = Layout.headerSize(in, at);
    int length = Layout.payloadSize(in, at);
    if (header == Layout.HEADER_V1 && length < codec.baseSize()) {
      throw new MalformedMessageException(
          codec.name(),
          "len",
          1,
          "is " + length + ", but MAVLink 1 must send " + codec.baseSize() + " bytes");
    }
    T message;
    try {
      message = codec.decode(in.limit(at + header + length).position(at + header));
    } catch (MalformedMessageException e) {
      throw inFrame(e, header + Math.min(e.offset(), length));
    } finally {
      in.limit(limit).position(at);
    }
    in.position(at + Layout.size(in, at));
    return new MavlinkFrame<>(Layout.header(in, at), message, Layout.signature(in, at));
  }

  private static MalformedMessageException inFrame(
      MalformedMessageException inPayload, int offset) {
    String text = String.valueOf(inPayload.getMessage());
    MalformedMessageException moved =
        new MalformedMessageException(
            inPayload.messageName(),
            inPayload.field(),
            offset,
            text.substring(text.indexOf(": ") + 2));
    moved.initCause(inPayload);
    return moved;
  }

  private static void need(ByteBuffer in, int size, String field) {
    if (in.remaining() < size) {
      throw new MalformedMessageException(
          FRAME, field, in.remaining(), "the bytes end here, but this part ends at byte " + size);
    }
  }
}
