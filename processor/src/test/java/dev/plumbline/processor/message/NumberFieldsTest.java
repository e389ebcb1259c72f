package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.run;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected bytes are worked by hand from two's complement, IEEE 754 and the JAUS formulas. */
class NumberFieldsTest {
  @Test
  void everyJavaTypeTravelsAsEveryWireTypeInBothOrders() {
    // A wire type, the bits that an integer needs to hold it, and 100 in it, high byte first.
    List<String> wires =
        List.of(
            "INT8 8 64",
            "UINT8 9 64",
            "INT16 16 0064",
            "UINT16 17 0064",
            "INT32 32 00000064",
            "UINT32 33 00000064",
            "INT64 64 0000000000000064",
            "UINT64 64 0000000000000064",
            "FLOAT32 0 42c80000",
            "FLOAT64 0 4059000000000000",
            "ENGINEERING_A 0 00640020");
    StringBuilder members = new StringBuilder();
    StringBuilder checks = new StringBuilder();
    for (String java :
        List.of(
            "byte Byte 8",
            "short Short 16",
            "int Integer 32",
            "long Long 64",
            "float Float 64",
            "double Double 64")) {
      String[] type = java.split(" ", -1);
      StringBuilder fields = new StringBuilder();
      StringBuilder values = new StringBuilder();
      StringBuilder big = new StringBuilder();
      StringBuilder little = new StringBuilder();
      for (String each : wires) {
        String[] wire = each.split(" ", -1);
        boolean holds = Integer.parseInt(wire[1]) <= Integer.parseInt(type[2]);
        for (int form = holds ? 0 : 3; form < 5; form++) {
          // The forms are a primitive, a box, an array, and the first two again in another unit.
          fields.append(
              ", @Wire(type = %s%s) @Si(\"m\") %s%s f%d"
                  .formatted(
                      wire[0],
                      form == 2 ? ", length = 1" : form > 2 ? ", unit = \"cm\"" : "",
                      type[form == 1 || form == 4 ? 1 : 0],
                      form == 2 ? "[]" : "",
                      fields.length()));
          values.append(
              form == 2
                  ? ", new " + type[0] + "[] {100}"
                  : ", %s.valueOf(\"%d\")".formatted(type[1], form > 2 ? 1 : 100));
          big.append(wire[2]);
          little.append(wire[0].startsWith("ENG") ? wire[2] : reversed(wire[2]));
        }
      }
      for (boolean order : new boolean[] {false, true}) {
        String name = type[1] + order;
        members.append(
            "@Message(bigEndian = %s) record %s(%s) {}\n"
                .formatted(order, name, fields.substring(2)));
        checks.append(
            "travels(new %s(%s), \"%s\");\n"
                .formatted(name, values.substring(2), order ? big : little));
      }
    }
    run(members.toString(), checks.toString());
  }

  private static String reversed(String hex) {
    return hex.isEmpty() ? "" : reversed(hex.substring(2)) + hex.substring(0, 2);
  }

  @Test
  void roundsConvertsAndRefuses() {
    run(
        """
        @Message record Fix(@Wire(type = INT16, unit = "dm") @Si("m") double height) {}
        @Message record Tie(@Wire(type = INT8) double a, @Wire(type = INT8) float b, @Wire(type = INT8, unit = "m") @Unit("dm") int c) {}
        @Message record Heat(@Wire(type = INT16, unit = "degC") @Si("K") double a, @Wire(type = INT16, unit = "degF") @Unit("degC") int b) {}
        @Message record Wide(@Wire(type = UINT64) long raw, @Wire(type = UINT64, unit = "us") @Unit("ns") long time) {}
        @Message record Small(@Wire(type = UINT8) int a, @Wire(type = FLOAT32) double b, Integer c) {}
        @Message record Whole(@Wire(type = FLOAT32) int a) {}
        """,
        """
        travels(new Fix(-1.5), "f1ff");
        refuses(new Fix(4000), ".height: 40000.0, in the wire's unit, is outside the range -32768 to 32767");
        refuses(new Fix(Double.NaN), ".height: NaN");
        writes(new Tie(2.5, -2.5f, -15), "03 fd fe");
        travels(new Heat(273.15, 100), "0000 d400");
        writes(new Heat(233.15, -40), "d8ff d8ff");
        travels(new Wide(-1, 9_007_199_254_740_993_000L), "ffffffffffffffff 0100000000002000");
        refuses(new Wide(0, -1000), ".time: -1");
        malformed(Wide.class, "0000000000000000 0000000000000080", ".time at byte 8");
        malformed(Wide.class, "0000000000000000 0000000000000070", ".time at byte 8");
        refuses(new Small(256, 0, 0), ".a: 256");
        refuses(new Small(-1, 0, 0), ".a: -1");
        refuses(new Small(0, 1e39, 0), ".b: 1.0E39");
        refuses(new Small(0, 0, null), ".c: null");
        malformed(Whole.class, "0000c07f", ".a at byte 0");
        """);
  }

  @Test
  void scaledIntegersStampsAndEngineeringNotation() {
    run(
        """
        @Message record Scaled(@Wire(type = UINT8, scaled = {0, 510}) double a, @Wire(type = INT16, scaled = {-100, 100}) double b) {}
        @Message record Turn(@Wire(type = INT16, scaled = {-180, 180}, unit = "deg") @Si("rad") double a) {}
        @Message record Stamp(@Wire(type = TIMESTAMP) @Unit("ms") @Epoch(UNIX) long a, @Wire(type = TIMESTAMP) @Si("s") @Epoch(UNIX) double b, Timestamp c) {}
        @Message record Eng(@Wire(type = ENGINEERING_A) double a, @Wire(type = ENGINEERING_B) double b, @Wire(type = ENGINEERING_C) double c) {}
        @Message(bigEndian = true) record BigEng(@Wire(type = ENGINEERING_B) double b) {}
        """,
        """
        travels(new Scaled(510, -100), "ff 0180");
        travels(new Scaled(0, 100), "00 ff7f");
        writes(new Scaled(20.9, 25), "0a 0020");
        refuses(new Scaled(520, 0), ".a: ");
        travels(new Turn(Math.PI), "ff7f");
        travels(new Turn(-Math.PI), "0180");
        String before = "ffffffffffffffff 20a10700";
        travels(new Stamp(-500, -0.5, new Timestamp(-1, 500_000)), before + before + before);
        malformed(Stamp.class, "0000000000000000 40420f00", ".a at byte 8");
        malformed(Stamp.class, "0000000000000070 00000000", ".a at byte 0");
        malformed(Stamp.class, before + before + "0000000000000000 40420f00", ".c at byte 24: microseconds");
        travels(new Eng(1500, -0.25, 1.5), "0001326b 01fa0000006d 00010000000065cd1d20");
        travels(new BigEng(1.5), "00 0001 1388 20");
        refuses(new Eng(0, Double.NaN, 0), ".b: ");
        malformed(Eng.class, "0001326b 01fa00000021", ".b at byte 4");
        """);
  }

  @Test
  void bitFields() {
    run(
        """
        enum Gear { PARK, REVERSE, NEUTRAL, DRIVE }
        enum Sign { @WireCode(-1) MINUS, @WireCode(1) PLUS }
        @Message record Status(@Wire(type = UINT16, bits = "0-1") Gear gear, @Wire(type = UINT16, bits = "2") boolean braking,
            @Wire(type = UINT16, bits = "4-15", unit = "10 mV") @Si("V") double battery) {}
        @Message record Signed(@Wire(type = INT16, bits = "0-3") int a, @Wire(type = INT16, bits = "4") boolean b,
            @Wire(type = INT16, bits = "5-6") Sign c, @Wire(type = INT16, bits = "7-14") byte d) {}
        @Message(bigEndian = true) record Words(@Wire(type = UINT16, bits = "15-12") int a, @Wire(type = UINT16, bits = "11-0") int b,
            @Wire(type = UINT16, bits = "15") boolean c, @Wire(type = UINT8, bits = "1") boolean d, @Wire(type = UINT8, bits = "2", reserved = 1) boolean e) {}
        @Message record Far(@Wire(type = INT64, bits = "0-31") int a, @Wire(type = INT64, bits = "32-63") int b) {}
        @Message record Maybe(@Wire(type = INT8, bits = "0-3", unknown = "0x8") Integer a, @Wire(type = INT8, bits = "4-5", unknown = "-1") Boolean b) {}
        @Message record Stamps(JausTime time, JausDate date) {}
        """,
        """
        travels(new Status(Gear.DRIVE, true, 12), "074b");
        reads("0f4b", new Status(Gear.DRIVE, true, 12));
        refuses(new Status(Gear.PARK, false, 41), ".battery: 4100");
        travels(new Signed(-8, true, Sign.MINUS, (byte) -1), "f87f");
        travels(new Signed(-1, false, Sign.PLUS, (byte) 0), "2f00");
        refuses(new Signed(8, false, Sign.PLUS, (byte) 0), ".a: 8");
        malformed(Signed.class, "0000", ".c at byte 0: 0 is not one of its codes");
        travels(new Words(10, 0x123, true, true, true), "a123 8000 02 00 04");
        travels(new Far(-2, Integer.MIN_VALUE), "feffffff 00000080");
        travels(new Maybe(null, null), "38");
        travels(new Maybe(-7, true), "19");
        refuses(new Maybe(-8, true), ".a: it would be sent as -8");
        travels(new Stamps(new JausTime(1, 1, 1, 1, 750), new JausDate(2009, 1, 2)), "ee064108 2212");
        """);
  }

  @Test
  void enumsFlagsAndMissingValues() {
    run(
        """
        enum Mode { @WireCode(7) A, @WireCode(0xFFFF_FFFFL) B }
        enum Part { @WireCode(0) LOW, @WireCode(63) HIGH }
        enum Tri { A, B, C }
        @Message record Codes(@Wire(type = UINT32) Mode mode, @Wire(type = UINT64) Set<Part> parts, EnumSet<Tri> set, Tri tri, boolean on) {}
        @Message record Gaps(@Wire(type = UINT8, unknown = "255") OptionalInt a, @Wire(unknown = "0x8000") Short b, @Wire(unknown = "NaN") Optional<Float> c,
            @Wire(type = UINT8, unknown = "0", unit = "dm") @Si("m") double d, @Wire(unknown = "9") Tri e, @Wire(type = INT8, unknown = "-1", length = 2) List<OptionalLong> f) {}
        @Message(format = JAUS, id = 1) @PresenceVector(UINT16) record Sparse(@Wire(presenceBit = 15, type = UINT8) OptionalDouble a, @Wire(presenceBit = 1) String b,
            @Wire(presenceBit = 2, count = UINT8) Optional<List<Byte>> c, @Wire(presenceBit = 3) float d, @Wire(presenceBit = 4) JausDate e) {}
        """,
        """
        var codes = new Codes(Mode.B, EnumSet.allOf(Part.class), EnumSet.of(Tri.C), Tri.B, true);
        travels(codes, "ffffffff 0100000000000080 04 01 01");
        reads("ffffffff ffffffffffffffff fc 01 80", codes);
        malformed(Codes.class, "08000000", ".mode at byte 0: 8 is not");
        refuses(new Codes(Mode.A, null, null, null, true), ".parts: null");
        var two = List.of(OptionalLong.empty(), OptionalLong.of(2));
        travels(new Gaps(OptionalInt.empty(), null, Optional.empty(), Double.NaN, null, two), "ff 0080 0000c07f 00 09 ff02");
        travels(new Gaps(OptionalInt.of(1), (short) 2, Optional.of(1f), 0.5, Tri.C, two), "01 0200 0000803f 05 02 ff02");
        refuses(new Gaps(OptionalInt.of(255), null, Optional.empty(), 1, null, two), ".a: it would be sent as 255");
        refuses(new Gaps(OptionalInt.of(1), null, Optional.of(Float.NaN), 1, null, two), ".c: it would be sent as NaN");
        refuses(new Gaps(OptionalInt.of(1), null, Optional.empty(), 0.01, null, two), ".d: it would be sent as 0");
        refuses(new Gaps(null, null, null, 1, null, two), ".a: null");
        var none = new Sparse(OptionalDouble.empty(), null, Optional.empty(), Float.NaN, null);
        travels(none, "0000");
        reads("0140", none);
        travels(new Sparse(OptionalDouble.of(3), "a", Optional.of(List.of((byte) 5)), 1, new JausDate(2009, 1, 2)), "1e80 03 6100 0105 0000803f 2212");
        refuses(new Sparse(OptionalDouble.empty(), null, null, 1, null), ".c: null");
        malformed(Sparse.class, "0080", ".a at byte 2");
        """);
  }
}
