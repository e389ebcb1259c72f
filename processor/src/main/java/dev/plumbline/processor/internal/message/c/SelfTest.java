package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.sample.Sample;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes the test of one message: each example is packed and unpacked, bare and in its envelope.
 */
final class SelfTest {
  private static final int VECTORS = 8;

  /** Once the vectors have this many values, no more are added. */
  private static final int ENOUGH_VALUES = 1000;

  private static final int BYTES_PER_LINE = 16;
  private static final int MAX_ENVELOPE = 16;

  private final MessageLayout layout;
  private final CNames names;
  private final StringBuilder vectors = new StringBuilder();
  private final CCode checks = new CCode();
  private int longest;

  private SelfTest(MessageLayout layout) {
    this.layout = layout;
    this.names = CFiles.names(layout);
    // Names that would clash are numbered in the order in which the header asks for them.
    StructDeclarations.of(layout, names, new CFiles.Comments(type -> "", (type, member) -> ""));
  }

  static String of(Map<String, MessageLayout> headers) {
    StringBuilder includes = new StringBuilder();
    StringBuilder tests = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    new TreeMap<>(headers)
        .forEach(
            (file, layout) -> {
              SelfTest test = new SelfTest(layout);
              includes.append("#include \"").append(file).append("\"\n");
              tests.append(test.write());
              calls.append("  failures += ").append(test.names.prefix()).append("_self_test();\n");
            });
    return SupportCode.template(
                "selftest",
                Map.of(
                    "INCLUDES", includes.toString(),
                    "TESTS", tests.toString(),
                    "CALLS", calls.toString()))
            .strip()
        + "\n";
  }

  private String write() {
    int values = 0;
    for (int variant = 0; variant < VECTORS && values < ENOUGH_VALUES; variant++) {
      Sample example = Sample.of(layout, variant).orElse(null);
      if (example != null) {
        values += example.pieces().size();
        vector(example, variant);
      }
    }
    String envelope =
        layout.format() instanceof Mavlink
            ? Envelopes.MAVLINK_HEADERS
            : layout.format() instanceof Format.Jaus ? Envelopes.JAUS_HEADER : "";
    return vectors
        + SupportCode.template(
            "messagetest",
            Map.of(
                "P", names.prefix(),
                "NAME", CText.string(layout.body().type().name()),
                "ROOM", Integer.toString(longest + MAX_ENVELOPE),
                "ENVELOPE", envelope.replace("@P@", names.prefix()),
                "CHECKS", checks.toString().indent(2).replace("  #", "#")));
  }

  private void vector(Sample example, int variant) {
    String function = names.of("", "vector" + variant);
    CCode code = new CCode();
    code.line("static const char *%s(%s_t *m, bool fill) {", function, names.prefix());
    code.line("if (fill) memset(m, 0, sizeof *m);");
    SelfTestValues values = new SelfTestValues(names, code);
    values.add(layout.body(), example.values(), "m", "");
    code.line("return \"\";");
    code.line("}");
    vectors.append("#if ").append(values.fits()).append('\n').append(code).append("#endif\n\n");

    byte[] bytes = example.bytes();
    longest = Math.max(longest, bytes.length);
    checks.line("#if %s", values.fits());
    checks.line("vector++;");
    check(function, bytes, "", "", "bytes, %s, NULL");
    if (layout.format() instanceof Mavlink mavlink) {
      check(
          function,
          Envelopes.frame(mavlink, layout, bytes, true),
          "_frame",
          "&v2, ",
          "&got, bytes, %s");
      if (layout.id() <= 255) {
        check(function, Envelopes.frame(mavlink, layout, bytes, false), "_frame", "&v1, ", "");
      }
    } else if (layout.format() instanceof Format.Jaus && bytes.length <= Envelopes.MAX_JAUS_DATA) {
      check(
          function,
          Envelopes.packet(layout.id(), bytes),
          "_packet",
          "&header, ",
          "&got, bytes, %s");
    }
    checks.line("#endif");
  }

  /** With no {@code input}, the bytes are only packed: MAVLink 1 loses the extensions. */
  private void check(String function, byte[] bytes, String suffix, String header, String input) {
    checks.line("{");
    checks.line("static const uint8_t bytes[] = {");
    HexFormat hex = HexFormat.ofDelimiter(" ").withPrefix("0x").withSuffix(",");
    for (int at = 0; at < bytes.length; at += BYTES_PER_LINE) {
      checks.line("%s", hex.formatHex(bytes, at, Math.min(bytes.length, at + BYTES_PER_LINE)));
    }
    if (bytes.length == 0) {
      checks.line("0 /* C has no empty array */");
    }
    checks.line("};");
    checks.line("%s(&message, true);", function);
    checks.line(
        "PLUMBLINE_PACKS(%s_pack%s(&message, %sout, room, &size, &error), bytes, %s);",
        names.prefix(), suffix, header, bytes.length);
    if (!input.isEmpty()) {
      checks.line(
          "PLUMBLINE_UNPACKS(%s_unpack%s(&message, %s, &error), %s);",
          names.prefix(), suffix, input.replace("%s", Integer.toString(bytes.length)), function);
    }
    checks.line("}");
  }
}
