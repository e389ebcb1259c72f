package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Facet;
import org.jspecify.annotations.Nullable;

/**
 * The tags of an operation's result, and what was wrong with its operands, if anything.
 *
 * @param operand the index of the operand that disagrees with those before it
 */
public record Outcome(Tags tags, @Nullable Mismatch mismatch, int operand) {
  static Outcome of(Tags tags) {
    return new Outcome(tags, null, 0);
  }

  static Outcome refused(Facet facet, Tags left, Tags right, int operand) {
    return new Outcome(Tags.ALREADY_REPORTED, new Mismatch(facet, right, left), operand);
  }
}
