package dev.plumbline.processor.internal.message.c;

import java.util.Locale;

/** Lines of C, indented by their braces. */
final class CCode {
  private final StringBuilder text = new StringBuilder();
  private int depth;

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  void line(String format, Object... arguments) {
    String line = String.format(Locale.ROOT, format, arguments);
    depth -= line.startsWith("}") ? 1 : 0;
    text.append(line.startsWith("#") ? "" : "  ".repeat(depth)).append(line).append('\n');
    depth += line.endsWith("{") ? 1 : 0;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
