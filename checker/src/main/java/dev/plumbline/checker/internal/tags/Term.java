package dev.plumbline.checker.internal.tags;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One operand of a sum or product.
 *
 * @param constant its value, if it is a constant with no tagged operand
 * @param sign −1 if it is subtracted or divided by, and otherwise 1
 */
public record Term(Tags tags, @Nullable Constant constant, int sign) {
  static boolean anyAlreadyReported(List<Term> terms) {
    for (Term term : terms) {
      if (term.tags.isAlreadyReported()) {
        return true;
      }
    }
    return false;
  }
}
