package dev.plumbline.processor.internal.document.json;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object, whose keys stay in order. Its text is ASCII, whatever its strings hold. */
final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /**
   * Takes text, a whole number, a boolean, an enum, an object or a list of them. Null adds nothing.
   */
  Json with(String key, @Nullable Object value) {
    if (value != null) {
      members.put(key, value);
    }
    return this;
  }

  String text() {
    StringBuilder out = new StringBuilder();
    write(this, "\n", out);
    return out.append('\n').toString();
  }

  private static void write(Object value, String newLine, StringBuilder out) {
    String inner = newLine + "  ";
    String separator = "";
    if (value instanceof Json object) {
      out.append('{');
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        quote(member.getKey(), out.append(separator).append(inner));
        write(member.getValue(), inner, out.append(": "));
        separator = ",";
      }
      out.append(newLine).append('}');
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (Object each : list) {
        write(each, inner, out.append(separator).append(inner));
        separator = ",";
      }
      out.append(list.isEmpty() ? "" : newLine).append(']');
    } else if (value instanceof Enum<?> constant) {
      quote(constant.name().toLowerCase(Locale.ROOT), out);
    } else if (value instanceof String text) {
      quote(text, out);
    } else {
      out.append(value);
    }
  }

  private static void quote(String written, StringBuilder out) {
    // Strict parsers refuse half of a surrogate pair, even escaped.
    String text = written.replaceAll("\\p{Cs}", "\uFFFD");
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c < ' ' || c > '~' || c == '<') {
        // With no '<', the text is also safe within a script element.
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
