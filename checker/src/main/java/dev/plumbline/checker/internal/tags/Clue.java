package dev.plumbline.checker.internal.tags;

import org.jspecify.annotations.Nullable;

/**
 * One reason to believe a tag.
 *
 * @param subject the name of the declaration that has the tag, or empty
 * @param tag what was read from it, or empty if the source spells the tag out
 * @param position where that declaration is, if it is in a source file
 */
public record Clue(Source source, String subject, String tag, @Nullable SourcePosition position) {
  /** Where tags come from. */
  public enum Source {
    ANNOTATION,
    STUB,
    LIBRARY,
    NAME;

    /** Whether a tag from here is a guess, which its author never wrote down as a tag. */
    public boolean isGuess() {
      return this == NAME;
    }
  }
}
