package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.run;

import org.junit.jupiter.api.Test;

class LengthsTest {
  @Test
  void strings() {
    run(
        """
        @Message record Ended(@Wire(maxLength = 10) String s) {}
        @Message record Padded(@Wire(length = 3) String s) {}
        @Message record Counted(@Wire(count = UINT8) String s) {}
        @Message record Sized(byte n, @Wire(countedBy = "n + 1") String s) {}
        @Message(format = JAUS, id = 1) record Latin(String s) {}
        @Message(format = ROS1) record One(String s) {}
        @Message(format = CDR) record Two(@Wire(maxLength = 2) String s) {}
        """,
        """
        travels(new Ended("a\u00e9\u20ac\\ud83d\\ude00"), "61 c3a9 e282ac f09f9880 00");
        travels(new Ended("\\ufffd"), "efbfbd 00");
        refuses(new Ended("\u20ac".repeat(4)), ".s: the length is 12");
        refuses(new Ended("a\\0"), ".s: the NUL at index 1");
        refuses(new Ended("\\ud83d"), ".s: U+D83D");
        refuses(new Ended(null), ".s: null");
        malformed(Ended.class, "61", ".s at byte 0: the text has no NUL");
        malformed(Ended.class, "61 c3 00", ".s at byte 1: the text is not UTF-8");
        malformed(Ended.class, "61".repeat(11) + "00", ".s at byte 0: the length 11");
        travels(new Padded("a"), "610000");
        travels(new Padded("abc"), "616263");
        reads("6100ff", new Padded("a"));
        refuses(new Padded("abcd"), ".s: the length is 4");
        travels(new Counted("a\\0"), "02 6100");
        refuses(new Counted("a".repeat(256)), ".s: the length is 256");
        travels(new Sized((byte) 1, "ab"), "01 6162");
        refuses(new Sized((byte) 2, "ab"), ".s: the length is 2, but must be 3");
        malformed(Sized.class, "fe", ".s at byte 1: the length -1");
        travels(new Latin("\u00e9"), "e9 00");
        reads("e9", new Latin("\u00e9"));
        refuses(new Latin("\u20ac"), ".s: U+20AC");
        travels(new One(""), "00000000");
        travels(new One("ab"), "02000000 6162");
        travels(new Two(""), "00010000 01000000 00");
        travels(new Two("ab"), "00010000 03000000 616200");
        reads("00010000 00000000", new Two(""));
        malformed(Two.class, "00010000 04000000 61626300", ".s at byte 8");
        malformed(Two.class, "00010000 02000000 6162", ".s at byte 8");
        """);
  }

  @Test
  void arraysAndLists() {
    run(
        """
        enum Side { LEFT, RIGHT }
        record Point(String name, float x) {}
        record Pair<A, B>(A first, B second) {}
        record Row(@Wire(count = UINT8) String[] cells) {}
        @Message record Track(@Wire(count = UINT8) List<Point> points) {}
        @Message record Table(@Wire(length = 2) Row[] rows) {}
        @Message record Mixed(@Wire(type = UINT8, count = UINT16, maxLength = 2) byte[] a, @Wire(length = 2) boolean[] b, @Wire(type = UINT8) int n,
            @Wire(countedBy = "n - 1") Side[] c, @Wire(length = 1) List<Set<Side>> d, @Wire(length = 1) List<Pair<Byte, Pair<Side, String>>> e) {}
        @Message record Huge(@Wire(count = UINT64) double[] a) {}
        @Message record Arrow(@Wire(type = INT8, unit = "dm", length = 1) List<@Si("m") Vector3> v) {}
        """,
        """
        travels(new Track(List.of(new Point("a", 1))), "01 6100 0000803f");
        malformed(Track.class, "03 0000000000 0000000000 61616161616161616100 00", ".points[2].x at byte 21: needs 4 bytes, but 1 remain");
        refuses(new Track(Arrays.asList(new Point("a", 1), null)), ".points[1]: null");
        refuses(new Table(new Row[] {new Row(new String[0]), new Row(new String[] {"", "", null})}), ".rows[1].cells[2]: null");
        refuses(new Table(new Row[0]), ".rows: the length is 0, but must be 2");
        travels(new Mixed(new byte[] {-1}, new boolean[] {true, false}, 2, new Side[] {Side.RIGHT}, List.of(Set.of(Side.RIGHT)),
            List.of(new Pair<>((byte) 7, new Pair<>(Side.LEFT, "a")))), "0100ff 0100 02 01 02 07006100");
        malformed(Mixed.class, "0300 000000", ".a at byte 2: the length 3");
        malformed(Mixed.class, "0000 0000 03 0002", ".c[1] at byte 6");
        malformed(Huge.class, "f0ffff7f00000000", ".a at byte 8: needs 17179869056 bytes, but 0 remain");
        malformed(Huge.class, "0000000000000020", ".a at byte 8: the length");
        malformed(Huge.class, "ffffffffffffffff", ".a at byte 0: 18446744073709551615 is too large");
        travels(new Arrow(List.of(new Vector3(1, -0.5, 0))), "0a fb 00");
        """);
  }
}
