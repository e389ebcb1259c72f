package dev.plumbline.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.checker.internal.cli.Note.Cause;
import dev.plumbline.checker.internal.fix.Edit;
import dev.plumbline.checker.internal.fix.EncodedText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** A decoded source file. javac's own reader refuses a byte-order mark and any stray byte. */
final class Source extends SimpleJavaFileObject {
  static final char UNDECODED = '\uFFFD';
  private static final int MAX_MEBIBYTES = 16;
  private static final String MARK = "\uFEFF";

  /** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private final Location file;
  private final Path path;
  private final EncodedText contents;
  private final String text;

  Source(Location file, Path path, EncodedText contents) {
    super(file.uri(), Kind.SOURCE);
    this.file = file;
    this.path = path;
    this.contents = contents;
    this.text = contents.text();
  }

  static Source read(Path path, Location file, Charset stated, List<Note> notes)
      throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new IOException("it is a broken link, or not a regular file");
    }
    if (Files.size(path) > MAX_MEBIBYTES << 20) {
      throw new IOException("it is larger than " + MAX_MEBIBYTES + " MiB");
    }
    byte[] bytes = Files.readAllBytes(path);
    if (bytes.length == 0) {
      notes.add(new Note(Cause.SKIPPED, file, "the file is empty"));
    }
    Charset charset = detect(bytes, stated);
    Source source = new Source(file, path, new EncodedText(bytes, charset));
    int stray = source.text.indexOf(UNDECODED);
    if (stray >= 0 && !decodes(bytes, charset)) {
      String advice = "has bytes that are not " + charset + "; state its encoding with --encoding";
      notes.add(new Note(Cause.ENCODING, source.at(stray), advice));
    }
    return source;
  }

  /** Text in UTF-8, or in whatever its byte-order mark says. */
  static String decode(byte[] bytes) {
    return new EncodedText(bytes, detect(bytes, UTF_8)).text();
  }

  private static Charset detect(byte[] bytes, Charset stated) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
        return charset;
      }
    }
    // Java starts with ASCII, which in UTF-16 makes every other byte zero.
    if (bytes.length >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) {
      return UTF_16LE;
    }
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) {
      return UTF_16BE;
    }
    return stated;
  }

  private static boolean decodes(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** This file after some edits, in memory; null if its encoding cannot take them. */
  @Nullable Source edited(List<Edit> edits) {
    EncodedText changed = contents.edited(edits);
    return changed == null ? null : new Source(file, path, changed);
  }

  Path path() {
    return path;
  }

  byte[] bytes() {
    return contents.bytes();
  }

  Location file() {
    return file;
  }

  Location at(long position) {
    return file.at(text, position);
  }

  String text() {
    return text;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /** A public class can be checked whatever its file is called. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind other) {
    return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, other);
  }
}
