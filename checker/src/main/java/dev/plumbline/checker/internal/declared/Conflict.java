package dev.plumbline.checker.internal.declared;

import dev.plumbline.checker.internal.tags.Mismatch;
import org.jspecify.annotations.Nullable;

/**
 * A disagreement between a value and a place.
 *
 * @param nested whether it lies in their type arguments or array elements
 */
public record Conflict(Mismatch mismatch, boolean nested) {
  /** The first disagreement at any depth, or null if the value may flow to the place. */
  public static @Nullable Conflict find(
      Hierarchy hierarchy, TagTree value, TagTree place, boolean strict) {
    if (value.isEmpty() || place.isEmpty()) {
      return null;
    }
    Mismatch mismatch = Mismatch.inFlow(value.tags(), place.tags(), strict);
    if (mismatch != null) {
      return new Conflict(mismatch, false);
    }
    TagTree aligned = place.parts().isEmpty() ? value : hierarchy.align(value, place);
    for (int i = 0; i < place.parts().size(); i++) {
      Conflict inner = find(hierarchy, aligned.part(i), place.part(i), strict);
      if (inner != null) {
        return new Conflict(inner.mismatch, true);
      }
    }
    return null;
  }
}
