package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.run;

import org.junit.jupiter.api.Test;

class DirectionsTest {
  @Test
  void aWholeTurnIsSentAsZero() {
    run(
        """
        @Message record Fine(@Wire(type = UINT16, unit = "0.01 deg") @Unit("deg") @Kind("HEADING") double a) {}
        @Message record Coarse(@Wire(type = UINT8, unit = "ByteCircular") @Unit("deg") double a) {}
        @Message record Signed(@Wire(type = INT8, unit = "ByteCircular") @Unit("deg") @Kind("YAW_ENU") double a) {}
        @Message record Radians(@Wire(type = UINT16, unit = "1e-4 rad") @Si("rad") @Kind("HEADING") double a) {}
        @Message record Whole(@Wire(type = UINT16, unit = "deg") @Unit("0.01 deg") @Kind("HEADING") int a) {}
        @Message record Scaled(@Wire(type = UINT8, scaled = {0, 360}) @Unit("deg") @Kind("HEADING") double a) {}
        @Message record Single(@Wire(type = FLOAT32) @Unit("deg") @Kind("HEADING") double a) {}
        @Message record Decimal(@Wire(type = ENGINEERING_B) @Unit("deg") @Kind("HEADING") double a) {}
        """,
        """
        writes(new Fine(359.999), "0000");
        writes(new Fine(359.994), "9f8c");
        reads("a08c", new Fine(360));
        refuses(new Fine(Double.NaN), ".a: NaN");
        refuses(new Fine(-1), ".a: -100.0");
        writes(new Coarse(359.5), "00");
        writes(new Coarse(359.2), "ff");
        refuses(new Coarse(362), ".a: 257.4");
        writes(new Signed(179.5), "80");
        writes(new Signed(179.2), "7f");
        writes(new Radians(6.28318), "0000");
        writes(new Radians(6.28314), "6ff5");
        writes(new Whole(35950), "0000");
        writes(new Whole(35949), "6701");
        writes(new Scaled(359.5), "00");
        writes(new Scaled(359), "fe");
        writes(new Single(359.999999), "00000000");
        travels(new Single(359.5), "00c0b343");
        writes(new Decimal(359.99996), "00 0000 0000 20");
        writes(new Decimal(359.99994), "00 6701 0f27 20");
        """);
  }

  @Test
  void aCoarserRecordReadsAWholeTurnAsZero() {
    run(
        """
        @Message record Whole(@Wire(type = UINT16, unit = "0.01 deg") @Unit("deg") @Kind("HEADING") short a) {}
        @Message record Single(@Wire(type = UINT32, unit = "degE7") @Unit("deg") @Kind("HEADING") float a) {}
        """,
        """
        reads("9f8c", new Whole((short) 0));
        reads("6d8c", new Whole((short) 359));
        reads("ffa393d6", new Single(0));
        """);
  }

  /** MAVLink's GPS yaw has 0 for unknown, and 36000 for north. */
  @Test
  void northAvoidsTheUnknownValue() {
    run(
        """
        @Message record Gps(@Wire(type = UINT16, unit = "0.01 deg", unknown = "0") @Unit("deg") @Kind("HEADING") double a) {}
        @Message record Top(@Wire(type = UINT16, unknown = "360") @Unit("deg") @Kind("HEADING") double a) {}
        @Message record Ends(@Wire(type = INT8, scaled = {-180, 180}, unknown = "127") @Unit("deg") @Kind("YAW_ENU") double a) {}
        """,
        """
        writes(new Gps(359.999), "a08c");
        writes(new Gps(0.001), "a08c");
        writes(new Gps(Double.NaN), "0000");
        writes(new Top(359.6), "0000");
        writes(new Ends(179.9), "81");
        """);
  }

  @Test
  void otherAnglesKeepAWholeTurn() {
    run(
        """
        @Message record Sweep(@Wire(type = UINT16, unit = "0.01 deg") @Unit("deg") double a) {}
        @Message record AsSent(@Wire(type = UINT16) @Unit("0.01 deg") @Kind("HEADING") int a) {}
        @Message record Turns(@Wire(type = INT16) @Unit("deg") @Kind("YAW_ENU") double a) {}
        @Message record Rate(@Wire(type = UINT16) @Unit("deg/s") @Kind("HEADING") double a) {}
        """,
        """
        writes(new Sweep(359.999), "a08c");
        travels(new AsSent(36000), "a08c");
        travels(new Turns(360), "6801");
        travels(new Rate(360), "6801");
        """);
  }
}
