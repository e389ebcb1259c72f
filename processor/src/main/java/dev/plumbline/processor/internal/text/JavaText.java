package dev.plumbline.processor.internal.text;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/** Literals and comments that read the same whatever the user's text or encoding. */
public final class JavaText {
  private JavaText() {}

  /** The text with each {@code unsafe} character as a Unicode escape, which Java and JSON share. */
  public static String escape(String text, IntPredicate unsafe) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (unsafe.test(c)) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** Text that cannot end a line comment, even through a Unicode escape. */
  public static String comment(String text) {
    return text.replaceAll("[\\\\\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }

  /** A long literal, such as {@code 315_964_819L}. */
  static String literal(BigInteger value) {
    return grouped(value) + "L";
  }

  /** The same, for any long. */
  public static String literal(long value) {
    return literal(BigInteger.valueOf(value));
  }

  /** A double literal. A whole number is written out, such as {@code 1_000_000.0}. */
  public static String literal(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? grouped(BigInteger.valueOf((long) value)) + ".0"
        : NumberText.source(value);
  }

  private static String grouped(BigInteger value) {
    String digits = value.toString();
    return value.abs().toString().length() <= 4
        ? digits
        : digits.replaceAll("(?<=\\d)(?=(\\d{3})+$)", "_");
  }
}
