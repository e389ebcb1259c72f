package dev.plumbline.checker.internal.tags;

import org.jspecify.annotations.Nullable;

/**
 * One reason to believe a tag.
 *
 * @param subject the name of the declaration that has the tag, or the number that suggests it
 * @param tag what was read from it, or empty if the source spells the tag out
 * @param position where that is, if it is in a source file
 * @param cause for what is inferred, the evidence that it was inferred from
 */
public record Clue(
    Source source,
    String subject,
    String tag,
    @Nullable SourcePosition position,
    @Nullable Evidence cause) {
  /** Where tags come from. */
  public enum Source {
    ANNOTATION,
    STUB,
    LIBRARY,
    /** A shipped tag that holds for most uses of a library, but not for all. */
    CONVENTION,
    NAME,
    COMMENT,
    /** Text that is printed after a number. */
    TEXT,
    /** The size of a constant, as 180 is no angle in radians. */
    NUMBER,
    /** Inferred from what is stored in a declaration, or passed to it, or returned from it. */
    ARRIVAL,
    /** Inferred from what a declaration's value is used for. */
    DEMAND,
    /** An arrival at a public method from the callers in sight, which others need not follow. */
    CALLERS,
    /** A tag that {@code infer} is about to write, and is trying out. */
    PROPOSAL;

    /** Whether a tag from here is a guess, which its author never wrote down as a tag. */
    public boolean isGuess() {
      return this != ANNOTATION && this != STUB && this != LIBRARY;
    }
  }

  public Clue(Source source, String subject, String tag, @Nullable SourcePosition position) {
    this(source, subject, tag, position, null);
  }
}
