package dev.plumbline.checker.internal.tags;

import dev.plumbline.annotations.Epochs;
import org.jspecify.annotations.Nullable;

/**
 * A frame, epoch or kind.
 *
 * @param otherBranch what the value has instead on another path, if its paths disagree
 */
public record Label(String name, Evidence evidence, @Nullable String otherBranch) {
  public Label(String name, Evidence evidence) {
    this(name, evidence, null);
  }

  boolean agrees(Label other) {
    return otherBranch == null && other.otherBranch == null && name.equals(other.name);
  }

  /** Whether this epoch is a clock's, not a span's. */
  public boolean isInstant() {
    return !name.equals(Epochs.DURATION);
  }

  /** The label after two paths meet: this very one if the other adds nothing. */
  Label join(Label other) {
    Evidence both = evidence.or(other.evidence);
    if (otherBranch != null || agrees(other)) {
      return both.equals(evidence) ? this : new Label(name, both, otherBranch);
    }
    return other.otherBranch != null ? other : new Label(name, both, other.name);
  }
}
