package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The JAUS packets and MAVLink frames that the self-test expects around its examples. */
final class Envelopes {
  static final int MAX_JAUS_DATA = 4080;

  /** The C for the header that {@link #packet} writes, with the command code left to fill in. */
  static final String JAUS_HEADER =
      "plumbline_jaus_address from = {1, 2, 3, 4}, to = {5, 6, 7, 8};\n  "
          + "plumbline_jaus_header header = plumbline_jaus_header_of(@P@_ID, from, to), got;\n  "
          + "(void)header, (void)got;";

  /** The same, for {@link #frame}. */
  static final String MAVLINK_HEADERS =
      "plumbline_mavlink_header v1 = {1, 7, 8, 9}, v2 = {2, 7, 8, 9};\n  "
          + "plumbline_mavlink_frame got;\n  (void)v1, (void)v2, (void)got;";

  private Envelopes() {}

  static byte[] packet(int code, byte[] data) {
    ByteBuffer out = ByteBuffer.allocate(16 + data.length).order(ByteOrder.LITTLE_ENDIAN);
    out.putShort((short) (code >= 0xD000 ? 0x0286 : 0x0206)).putShort((short) code);
    out.putInt(0x05060708).putInt(0x01020304);
    return out.putShort((short) data.length).putShort((short) 0).put(data).array();
  }

  static byte[] frame(Mavlink format, MessageLayout layout, byte[] payload, boolean v2) {
    int length = v2 ? payload.length : format.baseSize(layout);
    while (v2 && length > 1 && payload[length - 1] == 0) {
      length--;
    }
    ByteBuffer out = ByteBuffer.allocate(length + 12).order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) (v2 ? 0xFD : 0xFE)).put((byte) length).put(new byte[v2 ? 2 : 0]);
    out.put(new byte[] {7, 8, 9, (byte) layout.id()});
    if (v2) {
      out.putShort((short) (layout.id() >> 8));
    }
    out.put(payload, 0, length);
    int crc = 0xFFFF;
    for (int i = 1; i <= out.position(); i++) {
      int mixed = ((i < out.position() ? out.get(i) : format.crcExtra(layout)) ^ crc) & 0xFF;
      mixed = (mixed ^ (mixed << 4)) & 0xFF;
      crc = (crc >> 8) ^ (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4);
    }
    return Arrays.copyOf(out.putShort((short) crc).array(), out.position());
  }
}
