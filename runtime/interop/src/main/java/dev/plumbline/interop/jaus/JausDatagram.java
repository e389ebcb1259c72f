package dev.plumbline.interop.jaus;

import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The payload of a UDP datagram. Answer in the framing that a peer used, and send one packet at a
 * time: OpenJAUS reads only the first.
 *
 * @param framing what surrounds the packets
 * @param packets one or more
 */
public record JausDatagram(Framing framing, List<JausPacket> packets) {
  /** The UDP port of JAUS. */
  public static final int PORT = 3794;

  private static final String NAME = "JausDatagram";
  private static final int SAE_VERSION = 2;

  /** The two ways in which RA packets travel over UDP. */
  public enum Framing {
    /** The text {@code JAUS01.0}, then the packets. */
    JAUS01("JAUS01.0"),
    /** AS5669's first edition: the byte 1, then each packet after its length. */
    AS5669("\1");

    private final String start;

    Framing(String start) {
      this.start = start;
    }
  }

  /** Copies the list, and refuses an empty one. */
  public JausDatagram {
    Objects.requireNonNull(framing, "framing");
    packets = List.copyOf(packets);
    if (packets.isEmpty()) {
      throw new IllegalArgumentException("a datagram needs a packet");
    }
  }

  /** A datagram of one packet. */
  public static JausDatagram of(Framing framing, JausPacket packet) {
    return new JausDatagram(framing, List.of(packet));
  }

  /**
   * Reads a datagram that fills the array.
   *
   * @throws MalformedMessageException unless the bytes are whole packets in one of the framings
   */
  public static JausDatagram decode(byte[] bytes) {
    return decode(ByteBuffer.wrap(bytes));
  }

  /**
   * Reads all that remains in a buffer, and moves past it unless it throws.
   *
   * @throws MalformedMessageException unless the bytes are whole packets in one of the framings
   */
  public static JausDatagram decode(ByteBuffer in) {
    ByteBuffer rest = in.slice();
    Framing framing = readFraming(rest);
    List<JausPacket> packets = new ArrayList<>();
    do {
      try {
        packets.add(framing == Framing.AS5669 ? readPrefixed(rest) : JausPacket.decode(rest));
      } catch (MalformedMessageException fault) {
        throw inPacket(packets.size(), rest.position(), fault);
      }
    } while (rest.hasRemaining());
    in.position(in.limit());
    return new JausDatagram(framing, packets);
  }

  /**
   * The bytes to send.
   *
   * @throws IllegalArgumentException if a field of a header does not fit
   */
  public byte[] encode() {
    int prefix = framing == Framing.AS5669 ? As5669PrefixCodec.SIZE : 0;
    int size = packets.stream().mapToInt(packet -> prefix + packet.size()).sum();
    ByteBuffer out = ByteBuffer.allocate(framing.start.length() + size);
    framing.start.chars().forEach(c -> out.put((byte) c));
    for (JausPacket packet : packets) {
      if (framing == Framing.AS5669) {
        As5669PrefixCodec.encode(new As5669Prefix(0, packet.size()), out);
      }
      out.put(packet.encode());
    }
    return out.array();
  }

  private static Framing readFraming(ByteBuffer in) {
    int first = in.hasRemaining() ? in.get(0) : -1;
    if (first == SAE_VERSION) {
      throw new MalformedMessageException(
          NAME, "framing", 0, "is that of SAE JAUS (AS5669A), which is not supported");
    }
    Framing framing = first == 1 ? Framing.AS5669 : Framing.JAUS01;
    for (int i = 0; i < framing.start.length(); i++) {
      if (!in.hasRemaining() || in.get() != framing.start.charAt(i)) {
        throw new MalformedMessageException(
            NAME, "framing", i, "is neither JAUS01.0 nor AS5669's byte 1");
      }
    }
    return framing;
  }

  /**
   * As in {@link JausPacket#decode(ByteBuffer)}, a fault's offset counts from the position left.
   */
  private static JausPacket readPrefixed(ByteBuffer in) {
    int start = in.position();
    As5669Prefix prefix = As5669PrefixCodec.decode(in);
    if (prefix.compression() != 0) {
      in.position(start);
      throw new MalformedMessageException(
          As5669PrefixCodec.NAME, "compression", 0, "is not supported");
    }
    JausPacket packet = JausPacket.decode(in);
    if (packet.size() != prefix.length()) {
      in.position(start);
      throw new MalformedMessageException(
          As5669PrefixCodec.NAME,
          "length",
          2,
          "is " + prefix.length() + ", but the packet has " + packet.size() + " bytes");
    }
    return packet;
  }

  private static MalformedMessageException inPacket(
      int index, int start, MalformedMessageException fault) {
    String text = String.valueOf(fault.getMessage());
    String field = "packets[" + index + "]" + (fault.field().isEmpty() ? "" : "." + fault.field());
    return new MalformedMessageException(
        NAME, field, start + fault.offset(), text.substring(text.indexOf(": ") + 2));
  }
}
