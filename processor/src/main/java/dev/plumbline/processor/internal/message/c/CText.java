package dev.plumbline.processor.internal.message.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.processor.internal.text.NumberText;
import java.util.Locale;

/** Spells values as C literals, and any text as a comment that stays one. */
final class CText {
  private static final int WIDTH = 96;

  private CText() {}

  static String integer(long value) {
    if (value == Long.MIN_VALUE || value == Long.MAX_VALUE) {
      return value < 0 ? "INT64_MIN" : "INT64_MAX";
    }
    return Long.toString(value);
  }

  static String bits(long value) {
    return "UINT64_C(0x" + Long.toHexString(value).toUpperCase(Locale.ROOT) + ")";
  }

  static String real(double value) {
    if (Double.isFinite(value)) {
      return NumberText.source(value);
    }
    return Double.isNaN(value)
        ? "plumbline_nan()"
        : (value < 0 ? "-" : "") + "plumbline_infinity()";
  }

  static String string(String text) {
    return string(text.getBytes(UTF_8));
  }

  /** Octal escapes end after three digits, where hexadecimal ones would swallow what follows. */
  static String string(byte[] bytes) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte each : bytes) {
      boolean plain = each >= ' ' && each < 0x7F && "\"\\?".indexOf(each) < 0;
      literal.append(plain ? Character.toString(each) : "\\%03o".formatted(each & 0xFF));
    }
    return literal.append('"').toString();
  }

  /** Whole lines, or nothing for blank text. A line feed in the text starts a paragraph. */
  static String comment(String indent, String text) {
    if (text.isBlank()) {
      return "";
    }
    StringBuilder comment = new StringBuilder(indent + "/*");
    int column = 0;
    for (String paragraph : text.strip().lines().filter(line -> !line.isBlank()).toList()) {
      // A line of a <pre> keeps its spaces. It is one word, and so is never broken.
      String plain = harmless(paragraph).stripTrailing();
      for (String word :
          plain.startsWith("    ") ? new String[] {plain} : plain.strip().split(" +", -1)) {
        // A backslash at the end of a line would join the next line to it.
        boolean mayBreak = column > 0 && comment.charAt(comment.length() - 1) != '\\';
        if (mayBreak && indent.length() + column + word.length() >= WIDTH) {
          comment.append('\n').append(indent).append(" *");
          column = 0;
        }
        comment.append(' ').append(word);
        column += word.length() + 1;
      }
      column = WIDTH;
    }
    return comment + " */\n";
  }

  /** Parts the delimiters of comments and trigraphs, and spells out what cannot be seen. */
  private static String harmless(String text) {
    StringBuilder visible = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      int type = Character.getType(point);
      if (Character.isWhitespace(point)) {
        visible.append(' ');
      } else if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.SURROGATE) {
        visible.append("<U+%04X>".formatted(point));
      } else {
        visible.appendCodePoint(point);
      }
    }
    return visible.toString().replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
  }
}
