package dev.plumbline.interop.jaus;

import dev.plumbline.wire.JausCodec;
import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A header and its data: a whole message, a piece of a long one, or an ACK or NAK. Immutable. */
public final class JausPacket {
  /** The most data in one packet. */
  public static final int MAX_DATA_SIZE = 4080;

  private static final String NAME = "JausPacket";
  private static final int CODE_OFFSET = 2;
  private static final int DATA_CONTROL_OFFSET = 12;

  private final JausHeader header;
  private final byte[] data;

  private JausPacket(JausHeader header, byte[] data) {
    this.header = header;
    this.data = data;
  }

  /**
   * A packet with a copy of the data.
   *
   * @throws IllegalArgumentException if the header gives another size, the data exceed {@link
   *     #MAX_DATA_SIZE}, or an ACK or NAK has any
   */
  public static JausPacket of(JausHeader header, byte[] data) {
    if (header.dataSize() != data.length) {
      throw new IllegalArgumentException(
          "the header's data size is "
              + header.dataSize()
              + ", but there are "
              + data.length
              + " bytes");
    }
    String problem = sizeProblem(header);
    if (problem != null) {
      throw new IllegalArgumentException(problem);
    }
    return new JausPacket(header, data.clone());
  }

  /**
   * A message under an {@linkplain JausHeader#of ordinary header}.
   *
   * @throws IllegalArgumentException if a value does not fit its field, or the message one packet
   */
  public static <T> JausPacket of(
      JausCodec<T> codec, T message, JausAddress source, JausAddress destination) {
    byte[] data = codec.encode(message);
    return of(JausHeader.of(codec.id(), source, destination, data.length), data);
  }

  /**
   * Reads a packet that fills the array, without a {@linkplain JausDatagram framing}.
   *
   * @throws MalformedMessageException if the bytes are not a header and the data that it announces
   */
  public static JausPacket decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    JausPacket packet = decode(in);
    if (in.hasRemaining()) {
      throw new MalformedMessageException(
          NAME, "", in.position(), in.remaining() + " bytes follow the data");
    }
    return packet;
  }

  /**
   * Reads the packet at a buffer's position, and moves past it unless it throws.
   *
   * @throws MalformedMessageException if the bytes are not a header and the data that it announces
   */
  public static JausPacket decode(ByteBuffer in) {
    ByteBuffer rest = in.slice();
    JausHeader header = JausHeaderCodec.decode(rest);
    String problem = sizeProblem(header);
    if (problem != null) {
      throw new MalformedMessageException(NAME, "header.dataSize", DATA_CONTROL_OFFSET, problem);
    }
    if (header.dataSize() > rest.remaining()) {
      throw new MalformedMessageException(
          NAME,
          "data",
          rest.position(),
          "needs " + header.dataSize() + " bytes, but " + rest.remaining() + " remain");
    }
    byte[] data = new byte[header.dataSize()];
    rest.get(data);
    in.position(in.position() + rest.position());
    return new JausPacket(header, data);
  }

  /**
   * The header and the data, without a {@linkplain JausDatagram framing}.
   *
   * @throws IllegalArgumentException if a field of the header does not fit
   */
  public byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(size());
    JausHeaderCodec.encode(header, out);
    return out.put(data).array();
  }

  /** The header. */
  public JausHeader header() {
    return header;
  }

  /** A copy of the data. */
  public byte[] data() {
    return data.clone();
  }

  /**
   * Whether this is a whole message with the codec's command code, and not an ACK or NAK of one.
   */
  public boolean holds(JausCodec<?> codec) {
    return header.code() == codec.id()
        && !header.isAcknowledgement()
        && header.dataFlag() == JausHeader.SINGLE;
  }

  /**
   * Reads the data as a message.
   *
   * @throws MalformedMessageException unless the packet {@link #holds} one, and its data can be
   *     read
   */
  public <T> T body(JausCodec<T> codec) {
    if (header.code() != codec.id()) {
      throw new MalformedMessageException(
          NAME,
          "header.code",
          CODE_OFFSET,
          String.format("is 0x%04X, but %s has 0x%04X", header.code(), codec.name(), codec.id()));
    }
    if (header.isAcknowledgement()) {
      throw new MalformedMessageException(
          NAME, "header.ackNak", 0, "is " + header.ackNak() + ", so there is no " + codec.name());
    }
    if (header.dataFlag() != JausHeader.SINGLE) {
      throw new MalformedMessageException(
          NAME,
          "header.dataFlag",
          DATA_CONTROL_OFFSET,
          "is " + header.dataFlag() + ", so this is not a whole " + codec.name());
    }
    return codec.decode(data());
  }

  /** The same packet, asking for an acknowledgement that will have this sequence number. */
  public JausPacket wantingAck(int sequence) {
    return of(header.wantingAck(sequence), data);
  }

  /** The ACK of this packet, from its receiver, which a broadcast destination does not name. */
  public JausPacket ack(JausAddress from) {
    return new JausPacket(header.answer(JausHeader.AckNak.ACK, from), new byte[0]);
  }

  /** The NAK of this packet, from its receiver or from the destination that was not found. */
  public JausPacket nak(JausAddress from) {
    return new JausPacket(header.answer(JausHeader.AckNak.NAK, from), new byte[0]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JausPacket packet
        && header.equals(packet.header)
        && Arrays.equals(data, packet.data);
  }

  @Override
  public int hashCode() {
    return 31 * header.hashCode() + Arrays.hashCode(data);
  }

  @Override
  public String toString() {
    return NAME + "[" + header + ", data=" + HexFormat.of().formatHex(data) + "]";
  }

  int size() {
    return JausHeaderCodec.SIZE + data.length;
  }

  private static @Nullable String sizeProblem(JausHeader header) {
    int size = header.dataSize();
    if (header.isAcknowledgement() && size > 0) {
      return "an ACK or NAK has no data, but this has " + size + " bytes";
    }
    return size > MAX_DATA_SIZE
        ? "a packet holds up to " + MAX_DATA_SIZE + " bytes of data, but this has " + size
        : null;
  }
}
