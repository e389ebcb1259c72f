package dev.plumbline.checker.internal.infer;

import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.Label;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.SourcePosition;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tag that {@code infer} would write.
 *
 * @param position that of the declaration's name
 * @param insertAt the offset in its file at which the annotations go
 * @param group what it stands or falls with: the other declarators of one field, or the other
 *     places of a generic method
 * @param epoch null for none; likewise the kind
 * @param inferredFrom the places that it was inferred from; none if a name, a comment or a library
 *     gave it
 */
public record Proposal(
    SourcePosition position,
    int insertAt,
    SourcePosition group,
    String unit,
    @Nullable String epoch,
    @Nullable String kind,
    List<SourcePosition> inferredFrom) {
  /** Its tags as if they were written, with evidence that leads back to it. */
  Tags tags() {
    Evidence evidence = Evidence.of(new Clue(Clue.Source.PROPOSAL, "", unit, position));
    return Tags.of(PossibleUnits.parse(unit, evidence))
        .with(Facet.EPOCH, epoch == null ? null : new Label(epoch, evidence))
        .with(Facet.KIND, kind == null ? null : new Label(kind, evidence));
  }

  boolean saysTheSameAs(Proposal other) {
    return unit.equals(other.unit)
        && Objects.equals(epoch, other.epoch)
        && Objects.equals(kind, other.kind);
  }
}
