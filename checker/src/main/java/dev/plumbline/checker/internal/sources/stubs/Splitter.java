package dev.plumbline.checker.internal.sources.stubs;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a stub into its top-level declarations. A stub may have several packages, with imports
 * before or after them, which Java's grammar refuses; each declaration alone is valid Java.
 */
final class Splitter {
  private Splitter() {}

  /** The offset at which each declaration ends; the last is the end of the text. */
  static List<Integer> ends(String text) {
    List<Integer> ends = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < text.length(); at = next(text, at)) {
      char c = text.charAt(at);
      if (c == '{' || c == '(') {
        depth++;
      } else if (c == '}' || c == ')') {
        depth--;
      }
      if (depth == 0 && (c == ';' || c == '}')) {
        ends.add(at + 1);
      }
    }
    ends.add(text.length());
    return ends;
  }

  /** Whether there is nothing but white space and comments. */
  static boolean isBlank(String text) {
    for (int at = 0; at < text.length(); at = next(text, at)) {
      if (!Character.isWhitespace(text.charAt(at))
          && !text.startsWith("/*", at)
          && !text.startsWith("//", at)) {
        return false;
      }
    }
    return true;
  }

  /** The offset after the character, comment or literal that starts at an offset. */
  private static int next(String text, int at) {
    if (text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      return end < 0 ? text.length() : end + 2;
    }
    char c = text.charAt(at);
    if (text.startsWith("//", at)) {
      int end = at;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      return end;
    }
    if (c != '"' && c != '\'') {
      return at + 1;
    }
    String quote = text.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c);
    int end = at + quote.length();
    while (end < text.length() && !text.startsWith(quote, end)) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return end + quote.length();
  }
}
