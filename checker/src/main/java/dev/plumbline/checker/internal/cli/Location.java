package dev.plumbline.checker.internal.cli;

import java.net.URI;

/**
 * A file, or a place in one.
 *
 * @param name the path as the user would write it
 * @param line from 1, or 0 for the whole file
 * @param column from 1, in UTF-16 code units
 * @param text the source line
 */
record Location(String name, URI uri, int line, int column, String text) {
  static Location of(String name, URI uri) {
    return new Location(name, uri, 0, 0, "");
  }

  /** The place of a character in this file, whose lines may end in LF, CR LF or CR. */
  Location at(String content, long position) {
    if (position < 0) {
      return this;
    }
    int offset = (int) Math.min(position, content.length());
    int number = 1;
    int start = 0;
    for (int i = 0; i < offset; i++) {
      char c = content.charAt(i);
      if (c == '\n' || (c == '\r' && !content.startsWith("\n", i + 1))) {
        number++;
        start = i + 1;
      }
    }
    int end = start;
    while (end < content.length() && content.charAt(end) != '\n' && content.charAt(end) != '\r') {
      end++;
    }
    return new Location(name, uri, number, offset - start + 1, content.substring(start, end));
  }

  @Override
  public String toString() {
    return line == 0 ? name : name + ":" + line + ":" + column;
  }
}
