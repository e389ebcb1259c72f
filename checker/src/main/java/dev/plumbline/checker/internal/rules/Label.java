package dev.plumbline.checker.internal.rules;

import dev.plumbline.annotations.Epochs;
import org.jspecify.annotations.Nullable;

/**
 * A frame, epoch or kind.
 *
 * @param rival what the value has instead on another path, if its paths disagree
 */
public record Label(String name, Origin origin, @Nullable String rival) {
  public Label(String name, Origin origin) {
    this(name, origin, null);
  }

  boolean agrees(Label other) {
    return rival == null && other.rival == null && name.equals(other.name);
  }

  /** Whether this epoch is a clock's, not a span's. */
  public boolean isInstant() {
    return !name.equals(Epochs.DURATION);
  }

  /** The label after two paths meet: this very one if the other adds nothing. */
  Label join(Label other) {
    Origin both = origin.or(other.origin);
    if (rival != null || agrees(other)) {
      return both.equals(origin) ? this : new Label(name, both, rival);
    }
    return other.rival != null ? other : new Label(name, both, other.name);
  }
}
