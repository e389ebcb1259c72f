package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.assertErrors;
import static dev.plumbline.processor.message.Messages.run;

import org.junit.jupiter.api.Test;

/** The frames are the usual examples of each protocol's manual. */
class FramingTest {
  @Test
  void realProtocolsTravel() {
    run(
        """
        @WireFraming(sync = "\\265b", length = UINT16, lengthAt = 4, checksum = "fletcher mod=256", checksumFrom = 2)
        interface Ubx {}
        interface Replies extends Ubx {}
        @Message(prefix = "\\5\\1", size = 2) record Ack(byte group, byte id) implements Replies, Ubx {}
        @Message(prefix = "\\12\\4") record Poll() implements Ubx {}
        @WireFraming(checksum = "width=16 poly=0x8005 init=0xffff refin=true refout=true xorout=0 check=0x4b37",
            checksumFrom = 0, checksumSwapped = true)
        @Message(bigEndian = true) record Modbus(byte unit, byte function, short start, short count) {}
        @WireFraming(sync = "\\323", length = UINT16, lengthAt = 1, maxLength = 1023, checksumFrom = 0,
            checksum = "width=24 poly=0x864cfb init=0 refin=false refout=false xorout=0")
        @Message(bigEndian = true) record Rtcm(byte[] payload) {}
        @WireFraming(sync = "\\372\\377", length = UINT8, lengthAt = 3, checksum = "sum width=8 negate=true", checksumFrom = 1)
        @Message(prefix = "0") record Xsens() {}
        @WireFraming(sync = "$M<", length = UINT8, lengthAt = 3, uncounted = 6, checksum = "xor", checksumFrom = 3)
        @Message(prefix = "d") record Msp() {}
        @WireFraming(sync = "\\240\\242", length = UINT16, lengthAt = 2, checksum = "sum width=15", checksumFrom = 4, suffix = "\\260\\263")
        @Message(prefix = "\\204", bigEndian = true, reserved = 1) record Sirf() {}
        @WireFraming(sync = "\\356", length = UINT8, lengthAt = 1, uncounted = 2, checksumFrom = 2,
            checksum = "width=8 poly=0xd5 init=0 refin=false refout=false xorout=0")
        @Message(prefix = "(") record Crsf(byte to, byte from) {}
        """,
        """
        travels(new Ack((byte) 6, (byte) 1), "b562 0501 0200 0601 0f38");
        travels(new Poll(), "b562 0a04 0000 0e34");
        travels(new Modbus((byte) 1, (byte) 3, (short) 0, (short) 10), "01 03 0000 000a c5cd");
        String station = "3ed7d30202980edeef34b4bd62ac0941986f33";
        travels(new Rtcm(bytes(station)), "d3 0013" + station + "360b98");
        travels(new Xsens(), "faff 30 00 d1");
        travels(new Msp(), "244d3c 00 64 64");
        travels(new Sirf(), "a0a2 0002 84 00 0084 b0b3");
        travels(new Crsf((byte) 0, (byte) 0xea), "ee 04 28 00ea 54");

        malformed(Ack.class, "b562 0501 0200 0701 0f38", ".(checksum) at byte 8: is 0x380F, but the bytes give 0x3A10");
        malformed(Ack.class, "b562 0501 0300 060100 104c", ".(length) at byte 4: counts 1 bytes more");
        malformed(Ack.class, "b562 0501 0100 06 0d26", ".(checksum) at byte 8: needs 2 bytes");
        malformed(Ack.class, "b562 0501 ffff 0601 0f38", " at byte 0: needs 65543 bytes");
        malformed(Ack.class, "b562 0a04 0000 0e34", " at byte 2: the prefix has 0x0A");
        malformed(Rtcm.class, "d3 0400", ".(length) at byte 1: gives a frame of 1030 bytes");
        malformed(Sirf.class, "a0a2 0002 84 00 0084 b0b4", " at byte 9: the suffix has 0xB4");
        overlong(Ack.class, "b562 0501 0200 0601 0f38 00");
        same(T_AckCodec.decode(ByteBuffer.wrap(bytes("b562 0501 0200 0601 0f38 00"))).id(), (byte) 1);
        try {
          T_RtcmCodec.encode(new Rtcm(new byte[1024]));
          throw new AssertionError("too long for its length");
        } catch (IllegalArgumentException e) {
          same(e.getMessage(), "Rtcm: the frame takes 1030 bytes, but may take at most 1029");
        }
        """);
  }

  @Test
  void aFramingThatCannotBeMeantIsRefused() {
    assertErrors(
        """
        @WireFraming(length = UINT8) @Message record A(int a) {} // error: message.declaration
        @WireFraming(length = INT8, lengthAt = 0) @Message record B(int a) {} // error: message.declaration
        @WireFraming(length = UINT32, lengthAt = 0) @Message record C(int a) {} // error: message.declaration
        @WireFraming(length = UINT8, lengthAt = 2) @Message record D(int a) {} // error: message.layout
        @WireFraming(sync = "ab", length = UINT8, lengthAt = 1) @Message record E(int a) {} // error: message.layout
        @WireFraming(length = UINT8, lengthAt = 1) @Message record F(String a) {} // error: message.layout
        @WireFraming(length = UINT8, lengthAt = 0) @Message record G(@Wire(length = 256) byte[] a) {} // error: message.declaration
        @WireFraming(checksum = "xor") @Message record H(int a) {} // error: message.declaration
        @WireFraming(checksum = "crc16", checksumFrom = 0) @Message record I(int a) {} // error: message.declaration
        @WireFraming(checksum = "xor", checksumFrom = 0, checksumAt = 0) @Message record J(int a) {} // error: message.declaration
        @WireFraming(checksum = "xor", checksumFrom = 5) @Message record K(int a) {} // error: message.declaration
        @WireFraming(checksumFrom = 0) @Message record L(int a) {} // error: message.declaration
        @WireFraming(sync = "a") @Message(format = ROS1) record M(int a) {} // error: message.format
        @WireFraming(sync = "a") interface One {}
        @WireFraming(sync = "b") @Message record N(int a) implements One {} // error: message.declaration
        @WireFraming(length = UINT8, lengthAt = 0) @Message record O(List<String> a) {} // error: message.layout
        @WireFraming(length = UINT8, lengthAt = 0) @Message record P(byte[] a, int b) {} // error: message.layout
        """);
  }
}
