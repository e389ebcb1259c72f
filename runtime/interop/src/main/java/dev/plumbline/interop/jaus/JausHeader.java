package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireCode;

/**
 * The 16 bytes before a message's data. Any 16 bytes read as a header, so that a receiver can
 * address a NAK to the sender of a bad one.
 *
 * @param priority 0 to 11, or 12 to 15 where safety depends on it
 * @param ackNak whether this asks for an acknowledgement, or is one
 * @param serviceConnection whether this is part of a periodic stream
 * @param experimental meant for codes from 0xD000, though peers often leave it clear
 * @param version 2 for RA 3.2 and 3.3
 * @param code the command code
 * @param destination who is to get it
 * @param source who sent it
 * @param dataSize the bytes after the header
 * @param dataFlag {@link #SINGLE}, or which piece of a long message this is; discard a packet with
 *     another value
 * @param sequence 0 to 65535; numbers a stream, or the pieces of a long message
 */
@Message
public record JausHeader(
    @Wire(type = UINT16, bits = "0-3") int priority,
    @Wire(type = UINT16, bits = "4-5") AckNak ackNak,
    @Wire(type = UINT16, bits = "6") boolean serviceConnection,
    @Wire(type = UINT16, bits = "7") boolean experimental,
    @Wire(type = UINT16, bits = "8-13") int version,
    @Wire(type = UINT16) int code,
    JausAddress destination,
    JausAddress source,
    @Wire(type = UINT16, bits = "0-11") int dataSize,
    @Wire(type = UINT16, bits = "12-15") int dataFlag,
    @Wire(type = UINT16) int sequence) {
  /** The data flag of a message that is all in one packet. */
  public static final int SINGLE = 0;

  /** The data flag of a long message's first piece. */
  public static final int FIRST = 1;

  /** The data flag of a piece between the first and the last. */
  public static final int MIDDLE = 2;

  /** The data flag of a piece that is sent again after a NAK. */
  public static final int RETRANSMITTED = 4;

  /** The data flag of a long message's last piece. */
  public static final int LAST = 8;

  private static final int DEFAULT_PRIORITY = 6;
  private static final int RA_3_2_AND_3_3 = 2;
  private static final int FIRST_EXPERIMENTAL_CODE = 0xD000;

  /** A packet's part in acknowledgement. */
  public enum AckNak {
    /** None is wanted. */
    @WireCode(0)
    NONE,
    /** The receiver is to answer with an ACK or a NAK. */
    @WireCode(1)
    WANTED,
    /** The command is not supported, or its destination is unknown. */
    @WireCode(2)
    NAK,
    /** The message was received. */
    @WireCode(3)
    ACK
  }

  /** The header of an ordinary message: priority 6, one packet, sequence number 0. */
  public static JausHeader of(int code, JausAddress source, JausAddress destination, int dataSize) {
    return new JausHeader(
        DEFAULT_PRIORITY,
        AckNak.NONE,
        false,
        code >= FIRST_EXPERIMENTAL_CODE,
        RA_3_2_AND_3_3,
        code,
        destination,
        source,
        dataSize,
        SINGLE,
        0);
  }

  /** Whether this is an ACK or a NAK, which has the code of the message it answers and no data. */
  public boolean isAcknowledgement() {
    return ackNak == AckNak.ACK || ackNak == AckNak.NAK;
  }

  /** The same header, asking for an acknowledgement that will have this sequence number. */
  public JausHeader wantingAck(int number) {
    return new JausHeader(
        priority,
        AckNak.WANTED,
        serviceConnection,
        experimental,
        version,
        code,
        destination,
        source,
        dataSize,
        dataFlag,
        number);
  }

  /** This header turned round, as an ACK or a NAK. */
  JausHeader answer(AckNak verdict, JausAddress from) {
    return new JausHeader(
        priority,
        verdict,
        serviceConnection,
        experimental,
        version,
        code,
        source,
        from,
        0,
        dataFlag,
        sequence);
  }
}
