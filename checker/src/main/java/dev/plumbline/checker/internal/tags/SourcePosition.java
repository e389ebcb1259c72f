package dev.plumbline.checker.internal.tags;

/**
 * A character of a source file. It holds nothing of javac's, so it outlives a run of the compiler,
 * and the position of a declaration's name is that declaration's key across runs.
 *
 * @param file the name that javac has for the file
 */
public record SourcePosition(String file, int offset) implements Comparable<SourcePosition> {
  @Override
  public int compareTo(SourcePosition other) {
    return file.equals(other.file)
        ? Integer.compare(offset, other.offset)
        : file.compareTo(other.file);
  }
}
