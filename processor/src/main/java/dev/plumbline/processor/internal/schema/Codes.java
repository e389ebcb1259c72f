package dev.plumbline.processor.internal.schema;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A MAVLink enum. It becomes a class of constants, so that a code which it lacks can still be held.
 */
record Codes(
    Place place,
    String name,
    String className,
    String doc,
    boolean isBitmask,
    Map<String, Entry> entries) {
  /** One code, with its element for the parameters of a command. */
  record Entry(String name, BigInteger value, XmlElement element) {}

  /** An entry's name without the enum's own. */
  String shortName(String entry) {
    return entry.matches(name + "_[A-Za-z].*") ? entry.substring(name.length() + 1) : entry;
  }

  void write(JavaSource source) {
    source.javadoc(
        "",
        List.of(
            "The "
                + (isBitmask ? "flags" : "codes")
                + " of {@code "
                + name
                + "}. "
                + JavaSource.escape(doc)));
    source.add("public final class %s {", Names.simple(className));
    Names names = new Names();
    StringBuilder tests = new StringBuilder();
    boolean wide = entries.values().stream().anyMatch(entry -> entry.value.bitLength() > 31);
    for (Entry entry : entries.values()) {
      String constant = names.claim(entry.name);
      source.javadoc("  ", List.of(JavaSource.escape(entry.element.textOf("description"))));
      source.add(
          "  public static final %s %s = %s;\n\n",
          wide ? "long" : "int", constant, Primitive.INT64.literal(entry.value));
      tests.append(
          "    if (code == %s) return %s;\n".formatted(constant, JavaSource.quote(entry.name)));
    }
    source.add("  private %s() {}", Names.simple(className));
    if (!isBitmask) {
      source.add(
          "\n  /** The name of a code, or its number if it is not listed. */\n  public static %s nameOf(long code) {\n%s    return \"\" + code;\n  }",
          source.ref("java.lang.String"), tests);
    }
    source.add("}");
  }
}
