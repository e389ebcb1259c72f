package dev.plumbline.processor.internal.document.html;

import java.util.HexFormat;
import java.util.List;

/** Markup. A string gets into it only escaped, so no text of a user's can become an element. */
final class Html {
  static final Html EMPTY = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /**
   * Fills each {@code %s} of a template, which must be a constant. An argument is markup if it is
   * an {@code Html} or a list of them, and otherwise text.
   */
  static Html of(String template, Object... arguments) {
    String[] pieces = template.split("%s", -1);
    if (pieces.length != arguments.length + 1) {
      throw new IllegalArgumentException(arguments.length + " arguments for " + template);
    }
    StringBuilder out = new StringBuilder(pieces[0]);
    for (int i = 0; i < arguments.length; i++) {
      append(arguments[i], out);
      out.append(pieces[i + 1]);
    }
    return new Html(out.toString());
  }

  /** A meaning from Javadoc, with its paragraphs, lists, tables and code. */
  static Html paragraphs(String text) {
    return Prose.of(text);
  }

  /** A block for each that is not empty. */
  static Html lines(List<?> lines) {
    return of(
        "%s",
        lines.stream()
            .filter(line -> !line.toString().isEmpty())
            .map(line -> of("<div>%s</div>", line))
            .toList());
  }

  private static void append(Object value, StringBuilder out) {
    if (value instanceof Html html) {
      out.append(html.markup);
    } else if (value instanceof List<?> list) {
      list.forEach(each -> append(each, out));
    } else {
      value.toString().codePoints().forEach(c -> out.append(escape(c)));
    }
  }

  private static String escape(int c) {
    int type = Character.getType(c);
    // These cannot be shown, or would reorder the text around them.
    if (type == Character.CONTROL
        || type == Character.SURROGATE
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)) {
      return "\\u" + HexFormat.of().withUpperCase().toHexDigits((char) c);
    }
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> Character.toString(c);
    };
  }

  @Override
  public String toString() {
    return markup;
  }
}
