package dev.plumbline.processor.internal.document.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns Javadoc's markup into the text that its reader sees: inline tags into HTML here, and that
 * into text in {@link HtmlText}. The compiler's own parser is out of reach where a build tool wraps
 * the processing environment.
 */
final class JavadocText {
  private static final Pattern INLINE_TAG = Pattern.compile("(?s)\\{@(\\w+)\\s?(.*)}");
  private static final Pattern LINK = Pattern.compile("(?s)([^\\s(]*+(?:\\([^)]*+\\))?)\\s*(.*)");

  private JavadocText() {}

  /** One line for each paragraph, item of a list, or row of a table. */
  static String plain(String markup) {
    return HtmlText.plain(render(markup, true));
  }

  /** The same text with its inline tags blanked, since a block tag does not start within one. */
  static String withoutInlineTags(String text) {
    StringBuilder blanked = new StringBuilder(text);
    for (int at = text.indexOf("{@"); at >= 0; ) {
      int end = end(text, at);
      if (end < 0) {
        break;
      }
      blanked.replace(at, end, "_".repeat(end - at));
      at = text.indexOf("{@", end);
    }
    return blanked.toString();
  }

  private static String render(String text, boolean outermost) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int at = text.indexOf("{@"); at >= 0; at = text.indexOf("{@", from)) {
      int end = end(text, at);
      if (end < 0) {
        break;
      }
      out.append(text, from, at).append(inline(text.substring(at, end), outermost));
      from = end;
    }
    return out.append(text.substring(from)).toString();
  }

  /** Just after the brace that closes the one at {@code start}, or -1. */
  private static int end(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private static String inline(String written, boolean outermost) {
    Matcher tag = INLINE_TAG.matcher(written);
    if (!tag.matches()) {
      return escape(written);
    }
    String body = tag.group(2);
    return switch (tag.group(1)) {
      case "code", "literal", "systemProperty" -> escape(body);
      case "snippet" ->
          body.contains(":")
              ? "<pre>" + escape(body.substring(body.indexOf(':') + 1)) + "</pre>"
              : escape(written);
      case "inheritDoc" -> "";
      case "docRoot" -> ".";
      case "link", "linkplain", "value" -> link(body.strip(), outermost);
      case "return" -> outermost ? "Returns " + render(body.strip(), false) + "." : escape(written);
      case "summary" -> outermost ? render(body, false) : escape(written);
      default -> escape(written);
    };
  }

  private static String link(String body, boolean outermost) {
    Matcher link = LINK.matcher(body);
    if (!link.matches()) {
      return escape(body);
    }
    if (link.group(2).isEmpty()) {
      return escape(link.group(1).replaceFirst("^#", "").replace('#', '.'));
    }
    return outermost ? render(link.group(2), false) : escape(link.group(2));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
