package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.assertErrors;
import static dev.plumbline.processor.message.Messages.run;

import org.junit.jupiter.api.Test;

class DataSheetTest {
  @Test
  void offsetsRangesAndCodes() {
    run(
        """
        @Message record Coolant(@Wire(type = UINT8, unit = "degC", offset = -40, range = "-40..210 degC",
            unknown = "255=not available, 254=error") Optional<@Si("K") Double> heat) {}
        @Message record Oil(@Wire(type = UINT16, unit = "degC", scale = 0.03125, offset = -273,
            unknown = "0xFF00..0xFFFF, 0xFE00..0xFEFF") @Unit("degC") Double heat) {}
        @Message record Place(@Wire(type = UINT32, unit = "deg", scale = 1e-7, offset = -210) @Si("rad") double lat) {}
        @Message record Fix(@Wire(type = INT32, unit = "1e-7 deg", range = "-90..90 deg") @Si("rad") double lat) {}
        @Message record Depth(@Wire(range = "0.. cm") @Si("m") float depth) {}
        @Message record Falling(@Wire(type = UINT8, scale = -2, offset = 100, range = "0..50") int level) {}
        @Message record Course(@Wire(type = UINT16, unit = "deg", scale = 0.01, range = "0..360 deg") @Unit("deg") @Kind(Kinds.HEADING) double course) {}
        """,
        """
        travels(new Coolant(Optional.of(363.15)), "82");
        travels(new Coolant(Optional.empty()), "ff");
        reads("fe", new Coolant(Optional.empty()));
        writes(new Coolant(Optional.of(483.15)), "fa");
        malformed(Coolant.class, "fb", ".heat at byte 0: the raw value 251 is outside the valid range -40..210 degC");
        refuses(new Coolant(Optional.of(484.15)), ".heat: it would be sent as 251, which is outside");
        travels(new Oil(20.5), "b024");
        travels(new Oil(null), "ffff");
        reads("34fe", new Oil(null));
        reads("00ff", new Oil(null));
        refuses(new Oil(1760.0), ".heat: it would be sent as 65056, which means unknown");
        travels(new Place(0), "00752b7d");
        writes(new Place(Math.toRadians(-45)), "80005962");
        writes(new Fix(-Math.PI / 2), "00175bca");
        malformed(Fix.class, "01e9a435", ".lat at byte 0: the raw value 900000001");
        refuses(new Fix(1.6), ".lat: it would be sent as 916732472");
        travels(new Depth(1), "0000803f");
        refuses(new Depth(-1), ".depth: it would be sent as -1.0");
        malformed(Depth.class, "0000c07f", ".depth at byte 0: the raw value NaN");
        travels(new Falling(0), "32");
        travels(new Falling(50), "19");
        malformed(Falling.class, "18", ".level");
        malformed(Falling.class, "33", ".level");
        writes(new Course(359.999), "0000");
        """);
  }

  @Test
  void fillsFallbacksAndPlaces() {
    run(
        """
        enum Gear { PARK, DRIVE, OTHER }
        @Message(size = 8, fill = 0xFF, reserved = 3) record Status(
            @Wire(type = UINT16, bits = "0-1", fallback = "OTHER") Gear gear,
            @Wire(type = INT16, bits = "8-11", at = 0) int trim,
            @Wire(reserved = 2, at = 4) Gear strict) {}
        @Message record Flags(@Wire(type = UINT8, bits = "0") boolean ok,
            @Wire(type = UINT8, bits = "5", at = 1) boolean confirmed, @Wire(at = 2) byte count) {}
        """,
        """
        travels(new Status(Gear.DRIVE, -2, Gear.PARK), "fdfe ffff 00 ffffff");
        reads("0300 0000 01 000000", new Status(Gear.OTHER, 0, Gear.DRIVE));
        malformed(Status.class, "0000 0000 03 000000", ".strict at byte 4");
        travels(new Flags(true, true, (byte) 9), "01 20 09");
        """);
  }

  @Test
  void whatDisagreesWithTheSheetIsRefused() {
    assertErrors(
        """
        enum Gear { PARK, DRIVE }
        @Message record Merged(@Wire(type = UINT8, bits = "0") boolean a, @Wire(type = UINT8, bits = "5") boolean b,
            @Wire(at = 2) byte c) {} // error: message.layout
        @Message(size = 3) record Short(short a) {} // error: message.layout
        @Message(size = 1) record Varies(String a) {} // error: message.layout
        @Message record After(String a, @Wire(at = 1) int b) {} // error: message.layout
        @Message record Overlap(@Wire(type = UINT8, bits = "0") boolean a, @Wire(type = UINT8, bits = "0", at = 0) boolean b) {} // error: message.layout
        @Message(fill = 256) record Fill(int a) {} // error: message.declaration
        @Message(format = CDR, reserved = 1) record Ros(int a) {} // error: message.declaration
        @Message record Bare(@Wire(type = INT32, unit = "1e-7 deg", range = "-90..90") @Si("rad") double a) {} // error: message.unit
        @Message record Other(@Wire(range = "0..1 s") @Si("m") double a) {} // error: message.unit
        @Message record Wide(@Wire(type = UINT8, range = "0..300") int a) {} // error: message.range
        @Message record Empty(@Wire(range = "2..1") int a) {} // error: message.range
        @Message record Dash(@Wire(range = "1-2") int a) {} // error: message.range
        @Message record Zero(@Wire(type = UINT8, scale = 0) double a) {} // error: message.range
        @Message record Both(@Wire(type = UINT8, offset = 1, scaled = {0, 1}) double a) {} // error: message.layout
        @Message record Codes(@Wire(type = UINT8, unknown = "9..1") Integer a) {} // error: message.range
        @Message record Taken(@Wire(unknown = "255, 1..3") Gear a) {} // error: message.range
        @Message record Missing(@Wire(fallback = "NONE") Gear a) {} // error: message.range
        """);
  }

  @Test
  void aFingerprintFollowsTheWireAndNotTheProseOrJava() {
    run(
        """
        enum Fix { NONE, GOOD } enum More { NONE, FAIR, GOOD }
        @Message record Base(@Wire(type = INT16, unit = "cm") @Si("m") double a, Fix b) {}
        /** Prose. */ @Message record Same(@Wire(type = INT16, unit = "m", scale = 0.01, at = 0) @Unit("ft") float a, Fix b) {}
        @Message record A(@Wire(type = INT16, unit = "mm") @Si("m") double a, Fix b) {}
        @Message record B(@Wire(type = INT16, unit = "cm") @Si("m") double a, More b) {}
        @Message record C(@Wire(type = INT16, unit = "cm") @Si("m") @Frame("NED") double a, Fix b) {}
        @Message record D(@Wire(type = INT16, unit = "cm", offset = 1) @Si("m") double a, Fix b) {}
        @Message record E(@Wire(type = INT16, unit = "cm", range = "0..1 m") @Si("m") double a, Fix b) {}
        @Message record F(@Wire(type = INT16, unit = "cm", unknown = "0") @Si("m") double a, Fix b) {}
        @Message(bigEndian = true) record G(@Wire(type = INT16, unit = "cm") @Si("m") double a, Fix b) {}
        @Message record H(@Wire(type = UINT16, unit = "cm") @Si("m") double a, Fix b) {}
        @Message record I(@Wire(type = INT16, unit = "cm") @Si("m") double c, Fix b) {}
        """,
        """
        same(T_SameCodec.INSTANCE.fingerprint(), Optional.of(T_BaseCodec.FINGERPRINT));
        same(new HashSet<>(List.of(T_BaseCodec.FINGERPRINT, T_ACodec.FINGERPRINT, T_BCodec.FINGERPRINT, T_CCodec.FINGERPRINT,
            T_DCodec.FINGERPRINT, T_ECodec.FINGERPRINT, T_FCodec.FINGERPRINT, T_GCodec.FINGERPRINT, T_HCodec.FINGERPRINT,
            T_ICodec.FINGERPRINT)).size(), 10);
        """);
  }
}
