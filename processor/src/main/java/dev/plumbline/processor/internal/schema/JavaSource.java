package dev.plumbline.processor.internal.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The text of one imported class, in ASCII, with its imports. */
final class JavaSource {
  static final String HEADING =
      "// Written by Plumbline's import, format 1. The next import replaces it.";
  private static final int WIDTH = 100;

  final String className;
  private final Set<String> neighbours;
  private final Map<String, String> imports = new HashMap<>();
  private final StringBuilder body = new StringBuilder();

  /**
   * Starts a class.
   *
   * @param neighbours the full names of all imported classes, since those of its package hide
   *     others
   */
  JavaSource(String className, Set<String> neighbours) {
    this.className = className;
    this.neighbours = neighbours;
  }

  /** The shortest name by which this file can refer to a class or a primitive type. */
  String ref(String qualified) {
    String simple = Names.simple(qualified);
    String local = Names.packageOf(className) + "." + simple;
    if (simple.equals(qualified) || local.equals(qualified)) {
      return simple;
    }
    return !neighbours.contains(local)
            && imports.computeIfAbsent(simple, name -> qualified).equals(qualified)
        ? simple
        : qualified;
  }

  String annotation(String name) {
    return "@" + ref("dev.plumbline.annotations." + name);
  }

  /** A type with tags, which go just before its simple name. */
  String tagged(Map<String, String> tags, String qualified) {
    StringBuilder text = new StringBuilder();
    for (String facet : List.of("unit", "frame", "epoch", "kind")) {
      String value = tags.getOrDefault(facet, "");
      text.append(value.isEmpty() ? "" : annotation(Names.type(facet)) + "(" + quote(value) + ") ");
    }
    String name = ref(qualified);
    int start = name.lastIndexOf('.') + 1;
    return name.substring(0, start) + text + name.substring(start);
  }

  /** Adds lines, with {@code %s} for each argument. */
  void add(String lines, Object... arguments) {
    body.append(String.format(Locale.ROOT, lines, arguments))
        .append(lines.endsWith("\n") ? "" : "\n");
  }

  /** Adds a Javadoc comment. Each paragraph is markup already; an empty one is left out. */
  void javadoc(String indent, List<String> paragraphs) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : paragraphs.stream().filter(each -> !each.isBlank()).toList()) {
      boolean tag = paragraph.startsWith("@");
      boolean first = lines.isEmpty();
      if (!first && !(tag && lines.stream().anyMatch(line -> line.startsWith("@")))) {
        lines.add("");
      }
      StringBuilder line = new StringBuilder(first || tag ? "" : "<p>");
      for (String word : paragraph.strip().split(" +", -1)) {
        if (line.length() > 4 && indent.length() + 4 + line.length() + word.length() > WIDTH) {
          lines.add(line.toString().stripTrailing());
          line = new StringBuilder(tag ? "    " : "");
        }
        line.append(word).append(' ');
      }
      lines.add(line.toString().stripTrailing());
    }
    if (lines.size() == 1) {
      add("%s/** %s */", indent, lines.get(0));
    } else if (!lines.isEmpty()) {
      add("%s/**", indent);
      lines.forEach(line -> add("%s", (indent + " * " + line).stripTrailing()));
      add("%s */", indent);
    }
  }

  /** A definition's own words as markup that says just that. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.strip()
        .replaceAll("[\\s\\p{Cc}]+", " ")
        .codePoints()
        .forEach(
            c ->
                safe.append(
                    c > '~' || "&<>@\\{}".indexOf(c) >= 0
                        ? "&#" + c + ";"
                        : Character.toString(c)));
    return safe.toString().replace("*/", "*&#47;").replaceFirst("^/", "&#47;");
  }

  static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      literal.append(
          c == '"' || c == '\\'
              ? "\\" + c
              : c < ' '
                  ? "\\%03o".formatted((int) c)
                  : c > '~' ? "\\u%04x".formatted((int) c) : String.valueOf(c));
    }
    return literal + "\"";
  }

  String text() {
    String lines =
        imports.values().stream()
            .filter(name -> !Names.packageOf(name).equals("java.lang"))
            .sorted()
            .map(name -> "import " + name + ";\n")
            .collect(Collectors.joining());
    return HEADING
        + "\npackage "
        + Names.packageOf(className)
        + ";\n\n"
        + lines
        + (lines.isEmpty() ? "" : "\n")
        + body;
  }
}
