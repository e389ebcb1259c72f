package dev.plumbline.checker.internal.cli;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes maps, lists, strings, integers and booleans as JSON, in ASCII. A library would be one more
 * thing in the jar that javac indexes on every build.
 */
final class Json {
  private final StringBuilder text = new StringBuilder();

  private Json() {}

  /** An object that keeps its order, from names and values in turn. */
  static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  static String write(Object value) {
    Json json = new Json();
    json.value(value, "\n");
    return json.text + "\n";
  }

  private void value(Object value, String newline) {
    String inner = newline + "  ";
    String separator = inner;
    if (value instanceof Map<?, ?> object) {
      text.append('{');
      for (Map.Entry<?, ?> member : object.entrySet()) {
        text.append(separator);
        string(member.getKey().toString());
        text.append(": ");
        value(member.getValue(), inner);
        separator = "," + inner;
      }
      text.append(newline).append('}');
    } else if (value instanceof List<?> array) {
      text.append('[');
      for (Object element : array) {
        text.append(separator);
        value(element, inner);
        separator = "," + inner;
      }
      text.append(array.isEmpty() ? "" : newline).append(']');
    } else if (value instanceof String string) {
      string(string);
    } else {
      text.append(value);
    }
  }

  private void string(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (c == '\n') {
        text.append("\\n");
      } else if (c < ' ' || c > '~') {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
