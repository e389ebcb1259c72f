package dev.plumbline.interop.mavlink;

import dev.plumbline.wire.MavlinkCodec;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;

/** Writes the header, payload and checksum of a frame. */
final class FrameEncoder {
  private FrameEncoder() {}

  /**
   * Writes a frame at the position and moves past it. If it is to be signed, there is room for that
   * too.
   */
  static <T> void encode(
      MavlinkHeader header, MavlinkCodec<T> codec, T message, boolean signed, ByteBuffer out) {
    boolean v2 = header.version() == MavlinkVersion.V2;
    if (!v2 && (signed || codec.id() > 255)) {
      throw new IllegalArgumentException(
          codec.name()
              + " needs MAVLink 2, since "
              + (signed ? "it is to be signed" : "its id, " + codec.id() + ", is over 255"));
    }
    int signature = signed ? Layout.SIGNATURE : 0;
    int most = (v2 ? Layout.HEADER_V2 : Layout.HEADER_V1) + codec.size(message) + Layout.CHECKSUM;
    if (out.remaining() >= most + signature) {
      write(header, codec, message, signed, out);
      return;
    }
    // The whole payload does not fit, but what is sent of it may.
    ByteBuffer frame = ByteBuffer.allocate(most);
    write(header, codec, message, signed, frame);
    if (out.remaining() < frame.position() + signature) {
      throw new Overflow(codec.name(), frame.position() + signature, out.remaining());
    }
    out.put(frame.flip());
  }

  private static <T> void write(
      MavlinkHeader header, MavlinkCodec<T> codec, T message, boolean signed, ByteBuffer out) {
    boolean v2 = header.version() == MavlinkVersion.V2;
    int start = out.position();
    int payload = start + (v2 ? Layout.HEADER_V2 : Layout.HEADER_V1);
    int end;
    try {
      codec.encode(message, out.position(payload));
      end = v2 ? out.position() : payload + codec.baseSize();
    } finally {
      out.position(start);
    }
    while (v2 && end > payload + 1 && out.get(end - 1) == 0) {
      end--;
    }
    int id = codec.id();
    out.put(start, v2 ? Layout.START_V2 : Layout.START_V1).put(start + 1, (byte) (end - payload));
    int at = start + 2;
    if (v2) {
      out.put(at, (byte) (signed ? Layout.SIGNED : 0)).put(at + 1, (byte) 0);
      out.put(start + 8, (byte) (id >>> 8)).put(start + 9, (byte) (id >>> 16));
      at += 2;
    }
    out.put(at, (byte) header.sequence()).put(at + 1, (byte) header.systemId());
    out.put(at + 2, (byte) header.componentId()).put(at + 3, (byte) id);
    int checksum = Checksum.of(out, start + 1, end, codec.crcExtra());
    out.put(end, (byte) checksum).put(end + 1, (byte) (checksum >>> 8));
    out.position(end + Layout.CHECKSUM);
  }

  /** The JDK's exception has no constructor that takes a text. */
  private static final class Overflow extends BufferOverflowException {
    private static final long serialVersionUID = 1;
    private final String text;

    Overflow(String name, int needed, int remaining) {
      text = "a frame of " + name + " needs " + needed + " bytes, but the buffer has " + remaining;
    }

    @Override
    public String getMessage() {
      return text;
    }
  }
}
