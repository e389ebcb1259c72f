package dev.plumbline.checker.internal.tags;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Kinds;
import org.jspecify.annotations.Nullable;

/**
 * A frame, epoch or kind.
 *
 * @param otherBranch what the value has instead on another path, if its paths disagree
 * @param hasOffset whether it is a coordinate that something was added to. That may have made it a
 *     difference or a bearing, so it conflicts only with the other coordinate.
 */
public record Label(
    String name, Evidence evidence, @Nullable String otherBranch, boolean hasOffset) {
  public Label(String name, Evidence evidence) {
    this(name, evidence, null, false);
  }

  boolean agrees(Label other) {
    boolean open = (hasOffset && !other.isCoordinate()) || (other.hasOffset && !isCoordinate());
    return otherBranch == null && other.otherBranch == null && (open || name.equals(other.name));
  }

  boolean isCoordinate() {
    return otherBranch == null && (name.equals(Kinds.LATITUDE) || name.equals(Kinds.LONGITUDE));
  }

  Label withOffset() {
    return new Label(name, evidence, otherBranch, true);
  }

  Label withEvidence(Evidence newEvidence) {
    return newEvidence.equals(evidence)
        ? this
        : new Label(name, newEvidence, otherBranch, hasOffset);
  }

  /** Whether this epoch is a clock's, not a span's. */
  public boolean isInstant() {
    return !name.equals(Epochs.DURATION);
  }

  /** The label after two paths meet: this very one if the other adds nothing. */
  Label join(Label other) {
    Evidence both = evidence.or(other.evidence);
    if (otherBranch != null || agrees(other)) {
      return (hasOffset && !name.equals(other.name) ? other : this).withEvidence(both);
    }
    return other.otherBranch != null ? other : new Label(name, both, other.name, false);
  }
}
