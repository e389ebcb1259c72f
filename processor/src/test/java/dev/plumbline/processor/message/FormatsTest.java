package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.run;

import org.junit.jupiter.api.Test;

class FormatsTest {
  @Test
  void packedJausAndRos() {
    run(
        """
        @Message(prefix = "\u00b5b", name = "UBX") record Packed(@Wire(reserved = 2) short a) {}
        @Message(format = JAUS, id = 0xD200) record Query() {}
        record Stamp(int sec, int nanosec) {}
        record Header(Stamp stamp, String frameId) {}
        @Message(format = CDR) record Temperature(Header header, double temperature, double variance) {}
        @Message(format = CDR, bigEndian = true) record Empty() {}
        @Message(format = ROS1) record Old(byte a, double[] b) {}
        """,
        """
        travels(new Packed((short) 1), "b562 0000 0100");
        reads("b562 ffff 0100", new Packed((short) 1));
        same(T_PackedCodec.NAME + T_PackedCodec.SIZE, "UBX6");
        malformed(Packed.class, "b563 0000 0100", " at byte 1: the prefix has 0x63");
        overlong(Packed.class, "b562 0000 0100 00");
        travels(new Query(), "");
        reads("0102030405", new Query());
        same(T_QueryCodec.INSTANCE.id(), 0xD200);
        var warm = new Temperature(new Header(new Stamp(1, 2), "base"), 21.5, 0);
        String little = "00010000 01000000 02000000 05000000 6261736500 00000000000000 0000000000803540 0000000000000000";
        String big = "00000000 00000001 00000002 00000005 6261736500 00000000000000 4035800000000000 0000000000000000";
        travels(warm, little);
        reads(big + "000000", warm);
        same(T_TemperatureCodec.encode(warm, ByteOrder.BIG_ENDIAN), bytes(big));
        overlong(Temperature.class, little + "00000000");
        malformed(Temperature.class, "00030000", " at byte 0: the encapsulation 0x0003");
        travels(new Empty(), "00000000 00");
        travels(new Old((byte) 1, new double[] {2}), "01 01000000 0000000000000040");
        overlong(Old.class, "01 00000000 00");
        """);
  }

  /** The surpluses are worked by hand from rosidl_typesupport_fastrtps's get_serialized_size. */
  @Test
  void cdrMayBeAsLongAsFastDdsEstimates() {
    run(
        """
        @Message(format = CDR) record Joints(double[] position, List<Double> velocity, long[] effort) {}
        record Point(double[] values) {}
        @Message(format = CDR) record Path(List<Point> points, double last) {}
        @Message(format = CDR) record Ranges(float[] ranges) {}
        """,
        """
        String one = "01000000 00000000 000000000000f83f";
        String noEffort = "00010000" + one + one + "00000000";
        String neither = "00010000" + one + "00000000 00000000";
        double[] position = {1.5};
        reads(noEffort + "deadbeef", new Joints(position, List.of(1.5), new long[0]));
        overlong(Joints.class, noEffort + "00".repeat(8));
        var still = new Joints(position, List.of(), new long[0]);
        travels(still, neither);
        reads(neither + "ab".repeat(8), still);
        overlong(Joints.class, neither + "00".repeat(4));
        overlong(Joints.class, neither + "00".repeat(12));
        reads("00010000" + "00".repeat(24), new Joints(new double[0], List.of(), new long[0]));
        overlong(Joints.class, "00010000" + one + one + one + "00000000");
        var none = new Point(new double[0]);
        String three = "00010000 03000000" + "00".repeat(12) + "000000000000f83f";
        reads(three + "00".repeat(8), new Path(List.of(none, none, none), 1.5));
        overlong(Path.class, three + "00".repeat(12));
        String two = "00010000 02000000" + "00".repeat(12) + "000000000000f83f";
        overlong(Path.class, two + "00".repeat(4));
        overlong(Ranges.class, "00010000 00000000 00000000");
        """);
  }

  /** The values of CRC_EXTRA are those in MAVLink's generated headers. */
  @Test
  void mavlink() {
    run(
        """
        enum Type { A, B }
        @Message(format = MAVLINK, id = 0) record Heartbeat(Type type, @Wire(type = UINT8) int autopilot, @Wire(type = UINT8) int baseMode,
            @Wire(type = UINT32) long customMode, @Wire(type = UINT8) int systemStatus, @Wire(type = UINT8, name = "mavlink_version") int version) {}
        @Message(format = MAVLINK, id = 253, name = "STATUSTEXT") record Text(@Wire(type = UINT8) int severity, @Wire(length = 50) String text,
            @Wire(type = UINT16, extension = true) int id, @Wire(type = UINT8, extension = true) int chunkSeq) {}
        """,
        """
        travels(new Heartbeat(Type.B, 2, 3, 4, 5, 6), "04000000 01 02 03 05 06");
        reads("04", new Heartbeat(Type.A, 0, 0, 4, 0, 0));
        reads("04000000 01 02 03 05 06 ffff", new Heartbeat(Type.B, 2, 3, 4, 5, 6));
        malformed(Heartbeat.class, "04000000 09", ".type at byte 4");
        malformed(Heartbeat.class, "04000000 09 02 03 05 06", ".type at byte 4");
        same(List.of(T_HeartbeatCodec.CRC_EXTRA, T_TextCodec.CRC_EXTRA, T_TextCodec.BASE_SIZE, T_TextCodec.SIZE), List.of(50, 83, 51, 54));
        travels(new Text(1, "a", 2, 3), "01 61" + "00".repeat(49) + "0200 03");
        """);
  }

  @Test
  void encodingAFixedSizeAllocatesNothing() {
    run(
        """
        enum Side { LEFT, RIGHT }
        @Message record All(@Wire(type = INT32, unit = "1e-7 deg") @Si("rad") double a, @Wire(type = UINT16, scaled = {0, 9}) double b,
            @Wire(type = ENGINEERING_C) double c, @Wire(type = TIMESTAMP) @Unit("ns") @Epoch(UNIX) long d, Side e, Set<Side> f,
            @Wire(length = 9) String g, @Wire(length = 2) List<Double> h, @Wire(unknown = "NaN") Optional<Double> i, JausTime j, JausDate k) {}
        """,
        """
        var all = new All(1, 2, 1234.5678, 1_700_000_000_123_456_789L, Side.LEFT, Set.of(Side.RIGHT), "\u20ac", List.of(1.0, 2.0), Optional.of(3.0),
            new JausTime(1, 1, 1, 1, 1), new JausDate(2009, 1, 2));
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        ByteBuffer out = ByteBuffer.allocate(T_AllCodec.SIZE);
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 20; i++) {
          long before = threads.getCurrentThreadAllocatedBytes();
          T_AllCodec.encode(all, out.clear());
          least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        same(least, 0L);
        """);
  }
}
