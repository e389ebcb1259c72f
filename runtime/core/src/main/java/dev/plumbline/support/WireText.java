package dev.plumbline.support;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/**
 * The character sets of generated codecs. Nothing is replaced: text that cannot be sent or read as
 * it is throws a {@link Fault}. Writing allocates nothing. For generated code only.
 */
public enum WireText {
  UTF_8,
  LATIN_1;

  /** The number of bytes in a text, which must be one that this set can spell. */
  public int size(String text, String field) {
    long size = text.length();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        int point = text.codePointAt(i);
        if (this == LATIN_1 ? point > 0xFF : point >= 0xD800 && point <= 0xDFFF) {
          String problem = "U+%04X, at index %d, cannot be written in %s";
          throw Fault.writing(
              field, problem.formatted(point, i, this == LATIN_1 ? "Latin-1" : "UTF-8"));
        }
        size += this == LATIN_1 ? 0 : point < 0x800 ? 1 : 2;
        i += Character.charCount(point) - 1;
      }
    }
    return Encoding.size(size);
  }

  /** The same, for text that a NUL would end early. */
  public int sizeWithoutNul(String text, String field) {
    if (text.indexOf(0) >= 0) {
      throw Fault.writing(field, "the NUL at index " + text.indexOf(0) + " would end the text");
    }
    return size(text, field);
  }

  /** Writes a text whose size has been taken. */
  public void put(ByteBuffer out, String text) {
    for (int i = 0; i < text.length(); i++) {
      int point = text.charAt(i);
      if (point < 0x80 || this == LATIN_1) {
        out.put((byte) point);
        continue;
      }
      point = text.codePointAt(i);
      int following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      out.put((byte) ((0xFF80 >> following) | (point >> (6 * following))));
      for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
        out.put((byte) (0x80 | ((point >> shift) & 0x3F)));
      }
      i += Character.charCount(point) - 1;
    }
  }

  /** Reads a text of a size that is known to remain. */
  public String get(ByteBuffer in, int size, String field) {
    int at = in.position();
    byte[] bytes = Decoding.bytes(in, size);
    if (this == LATIN_1) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(0xFFFD) >= 0) {
      ByteBuffer again = ByteBuffer.wrap(bytes);
      CharBuffer chars = CharBuffer.allocate(size);
      if (StandardCharsets.UTF_8.newDecoder().decode(again, chars, true).isError()) {
        throw Fault.reading(field, at + again.position(), "the text is not UTF-8");
      }
    }
    return text;
  }

  /** Reads up to the first NUL of a fixed field. */
  public String getPadded(ByteBuffer in, int size, String field) {
    int end = in.position() + size;
    String text = get(in, beforeNul(in, size), field);
    in.position(end);
    return text;
  }

  /** Reads a CDR string, whose size counts its NUL. Some writers give the empty one a size of 0. */
  public String getWithNul(ByteBuffer in, int size, String field) {
    int length = beforeNul(in, size);
    if (size > 0 && length != size - 1) {
      throw Fault.reading(field, in.position(), "the text does not end at its first NUL");
    }
    return getPadded(in, size, field);
  }

  /**
   * Reads up to and past a NUL, which if {@code optional} may be missing at the end of the data.
   */
  public String getTerminated(ByteBuffer in, int max, boolean optional, String field) {
    int length = Decoding.length(in, beforeNul(in, in.remaining()), max, 1, field);
    if (length == in.remaining() && !optional) {
      throw Fault.reading(field, in.position(), "the text has no NUL at its end");
    }
    return getPadded(in, Math.min(length + 1, in.remaining()), field);
  }

  private static int beforeNul(ByteBuffer in, int size) {
    int length = 0;
    while (length < size && in.get(in.position() + length) != 0) {
      length++;
    }
    return length;
  }
}
