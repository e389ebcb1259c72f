package dev.plumbline.checker.internal.fix;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.checker.internal.infer.Proposal;
import dev.plumbline.checker.internal.tags.UnitText;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The annotations for a proposal, and the names that they need imported. */
final class TagText {
  static final String PACKAGE = "dev.plumbline.annotations.";

  /** The labels that inference can give and that have a constant of the same name. */
  private static final Set<String> CONSTANTS =
      Set.of(Epochs.UNIX, Epochs.MONOTONIC, Epochs.GPS, Kinds.LATITUDE, Kinds.LONGITUDE);

  private final Predicate<String> isTaken;
  private final Set<String> used = new TreeSet<>();

  /**
   * Writes for one file.
   *
   * @param isTaken whether a simple name means something else there, so that ours is written in
   *     full
   */
  TagText(Predicate<String> isTaken) {
    this.isTaken = isTaken;
  }

  /** The annotations, each with a space after it. */
  String of(Proposal proposal) {
    String unit = proposal.unit();
    boolean si = !unit.contains("$") && UnitText.isStandard(unit);
    return "@"
        + name(si ? "Si" : "Unit")
        + "(\""
        + unit
        + "\") "
        + label("Epoch", proposal.epoch())
        + label("Kind", proposal.kind());
  }

  private String label(String annotation, @Nullable String label) {
    if (label == null) {
      return "";
    }
    boolean constant = CONSTANTS.contains(label);
    return "@"
        + name(annotation)
        + "("
        + (constant ? name(annotation + "s") + "." + label : "\"" + label + "\"")
        + ") ";
  }

  private String name(String simple) {
    if (isTaken.test(simple)) {
      return PACKAGE + simple;
    }
    used.add(simple);
    return simple;
  }

  /** The simple names that have been written, in order. */
  Set<String> used() {
    return used;
  }
}
