package dev.plumbline.checker.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * Where a command writes.
 *
 * @param out takes bytes, since a diff must keep those of its files
 */
record Output(OutputStream out, PrintWriter err, Progress progress) {
  void print(String text) throws IOException {
    progress.clear();
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Tells the user something, apart from the output. */
  void say(String line) {
    progress.clear();
    line.lines().map(TextReport::withoutControls).forEach(err::println);
  }
}
