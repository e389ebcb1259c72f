package dev.plumbline.checker.internal.fix;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes and the text that they spell. An edit replaces only the bytes of its own span, so
 * the byte-order mark, the line ends and even bytes outside the encoding stay as they are.
 */
public final class EncodedText {
  private static final String MARK = "\uFEFF";

  private final byte[] bytes;
  private final Charset charset;
  private final String text;
  private final int markLength;

  public EncodedText(byte[] bytes, Charset charset) {
    this.bytes = bytes.clone();
    this.charset = charset;
    String all = new String(bytes, charset);
    markLength = all.startsWith(MARK) ? 1 : 0;
    text = all.substring(markLength);
  }

  /** The text without a byte-order mark. */
  public String text() {
    return text;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** The file after some edits, or null if this encoding cannot hold them without other changes. */
  public @Nullable EncodedText edited(List<Edit> edits) {
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(markLength + text.length());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringBuilder expected = new StringBuilder();
    int copied = 0;
    for (Edit edit : Edit.sorted(edits)) {
      int from = in.position();
      // The decoder stops when its output is full, which shows how many bytes that text took.
      decoder.decode(in, decoded.limit(markLength + edit.start()), false);
      out.write(bytes, from, in.position() - from);
      out.writeBytes(edit.text().getBytes(charset));
      decoder.decode(in, decoded.limit(markLength + edit.end()), false);
      expected.append(text, copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    out.write(bytes, in.position(), in.remaining());
    EncodedText result = new EncodedText(out.toByteArray(), charset);
    return result.text.contentEquals(expected.append(text, copied, text.length())) ? result : null;
  }
}
