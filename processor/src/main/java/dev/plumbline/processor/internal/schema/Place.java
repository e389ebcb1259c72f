package dev.plumbline.processor.internal.schema;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A line of an input file; line 0 is the file as a whole. */
record Place(Path file, int line) {
  private static final int MAX_MEBIBYTES = 16;
  private static final int MAX_NAME = 100;

  SchemaException error(String problem) {
    return new SchemaException(this + ": " + problem);
  }

  /** The bytes of a file that is named here. */
  byte[] read(Path named) {
    try {
      if (!Files.isRegularFile(named)) {
        throw error("there is no file " + named);
      }
      if (Files.size(named) > MAX_MEBIBYTES << 20) {
        throw error(named + " is larger than " + MAX_MEBIBYTES + " MiB");
      }
      return Files.readAllBytes(named);
    } catch (IOException e) {
      throw error("cannot read " + named + ": " + e);
    }
  }

  /**
   * The lines of a file in UTF-8, or in UTF-16 with a byte-order mark. Other bytes read as Latin-1.
   */
  static List<String> linesOf(Path file) {
    byte[] bytes = new Place(file, 0).read(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    String text;
    try {
      text =
          (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, StandardCharsets.ISO_8859_1);
    }
    return text.replaceFirst("^\uFEFF", "").lines().toList();
  }

  /** Text that must be a name of the protocol's. */
  String name(String text) {
    if (text.length() > MAX_NAME || !text.matches("[A-Za-z]\\w*")) {
      throw error(
          "'"
              + text
              + "' is not a name: use a letter, then letters, digits and underscores, "
              + MAX_NAME
              + " in all at most");
    }
    return text;
  }

  /** Text that must be a whole number within a range. */
  int number(String text, String what, int least, int most) {
    if (!text.matches("\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw error(what + " is '" + text + "', but must be from " + least + " to " + most);
    }
    return Integer.parseInt(text);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file.toString();
  }
}
