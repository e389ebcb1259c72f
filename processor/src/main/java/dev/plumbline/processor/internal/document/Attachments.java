package dev.plumbline.processor.internal.document;

import dev.plumbline.processor.internal.document.model.Meanings;
import dev.plumbline.processor.internal.message.c.CFiles;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import java.util.Map;

/** The files that go into the pack beside a message's document. */
final class Attachments {
  private Attachments() {}

  /**
   * The text of each file, by the suffix that follows {@code stem} in its name, such as {@code
   * ".h"}. The stem is the message's own, and has only ASCII letters, digits and {@code _ . -}.
   */
  static Map<String, String> of(String stem, MessageLayout message, Meanings meanings) {
    if (!CFiles.covers(message)) {
      return Map.of();
    }
    return Map.of(
        ".h", CFiles.header(message, new CFiles.Comments(meanings::of, meanings::of)),
        ".selftest.c", CFiles.selfTest(Map.of(stem + ".h", message)));
  }

  /** A message's test vectors. They are made from its JSON, which is what a contractor has. */
  static String vectors(String name, String json) {
    return VectorFile.make(PackType.read(JsonText.parse(name, json))).text();
  }
}
