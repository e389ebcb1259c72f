package dev.plumbline.checker.internal.fix;

import java.util.Comparator;
import java.util.List;

/** Replaces the characters from {@code start} up to {@code end} of one file's text. */
public record Edit(int start, int end, String text) {
  private static final Comparator<Edit> IN_ORDER =
      Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

  static Edit insert(int at, String text) {
    return new Edit(at, at, text);
  }

  /** Whether the two cannot both be made, or would depend on their order. */
  public boolean touches(Edit other) {
    return start <= other.end && other.start <= end;
  }

  /** The edits from first to last. Insertions at one place keep their order. */
  static List<Edit> sorted(List<Edit> edits) {
    return edits.stream().sorted(IN_ORDER).toList();
  }
}
