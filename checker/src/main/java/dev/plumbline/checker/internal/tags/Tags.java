package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The unit, frames, epoch and kind of one value. Each is known or absent, independently. */
@SuppressWarnings("EnumOrdinal") // The labels are an array by facet.
public final class Tags {
  /** What a product did to a value beyond its tags. */
  enum Trace {
    NONE,
    /**
     * It is what {@code exp} or {@code signum} gave. That is a plain number as a factor, but by
     * itself people let it stand for any unit.
     */
    PLAIN,
    /** It may hold a direction cosine, so a product with it has no frame. */
    PROJECTED,
    /** It is a term of a hand-written rotation, so a sum with it has no frame either. */
    ROTATED,
    /** A mistake in it has been reported, and nothing that follows from it is. */
    ALREADY_REPORTED
  }

  private static final @Nullable Label[] NO_LABELS = new Label[Facet.values().length];

  public static final Tags NONE = new Tags(null, NO_LABELS, Trace.NONE, List.of(), List.of());
  public static final Tags PLAIN = new Tags(null, NO_LABELS, Trace.PLAIN, List.of(), List.of());
  public static final Tags ALREADY_REPORTED =
      new Tags(null, NO_LABELS, Trace.ALREADY_REPORTED, List.of(), List.of());

  private final @Nullable PossibleUnits unit;
  private final @Nullable Label[] labels;
  private final Trace trace;

  /** For the elements of an array that differ by index, as a state vector's do, what each adds. */
  private final List<Tags> byIndex;

  /** During inference, the untagged declarations that are known to have this value's unit. */
  private final List<DeclarationKey> origins;

  private Tags(
      @Nullable PossibleUnits unit,
      @Nullable Label[] labels,
      Trace trace,
      List<Tags> byIndex,
      List<DeclarationKey> origins) {
    this.unit = unit;
    this.labels = labels;
    this.trace = trace;
    this.byIndex = byIndex;
    this.origins = origins;
  }

  private static Tags of(
      @Nullable PossibleUnits unit,
      @Nullable Label[] labels,
      Trace trace,
      List<Tags> byIndex,
      List<DeclarationKey> origins) {
    boolean empty = unit == null && trace == Trace.NONE && byIndex.isEmpty() && origins.isEmpty();
    for (int i = 0; empty && i < labels.length; i++) {
      empty = labels[i] == null;
    }
    return empty ? NONE : new Tags(unit, labels, trace, byIndex, origins);
  }

  public static Tags of(@Nullable PossibleUnits unit) {
    return NONE.with(unit);
  }

  public @Nullable PossibleUnits unit() {
    return unit;
  }

  public @Nullable Label get(Facet facet) {
    return labels[facet.ordinal()];
  }

  public List<DeclarationKey> origins() {
    return origins;
  }

  /** These tags with more origins: this very object if it has them all. */
  public Tags withOrigins(List<DeclarationKey> more) {
    if (more.isEmpty() || origins.containsAll(more) || isAlreadyReported()) {
      return this;
    }
    Set<DeclarationKey> all = new LinkedHashSet<>(origins);
    all.addAll(more);
    return of(unit, labels, trace, byIndex, List.copyOf(all));
  }

  public Tags withoutOrigins() {
    return origins.isEmpty() ? this : of(unit, labels, trace, byIndex, List.of());
  }

  public List<Tags> byIndex() {
    return byIndex;
  }

  public Tags withByIndex(List<Tags> newByIndex) {
    return newByIndex.equals(byIndex) ? this : of(unit, labels, trace, newByIndex, origins);
  }

  /** The tags of one element of an array whose elements have these. */
  public Tags atIndex(int index) {
    return index >= 0 && index < byIndex.size()
        ? byIndex.get(index).orElse(atAnyIndex())
        : atAnyIndex();
  }

  public Tags atAnyIndex() {
    return byIndex.isEmpty() ? this : withByIndex(List.of());
  }

  Trace trace() {
    return trace;
  }

  public boolean isEmpty() {
    return this == NONE;
  }

  /** Whether there is no {@code $} variable in them. */
  public boolean isConcrete() {
    return !Variables.areShared(this, this);
  }

  public boolean isPlainNumber() {
    return trace == Trace.PLAIN && unit == null;
  }

  public boolean isAlreadyReported() {
    return trace == Trace.ALREADY_REPORTED;
  }

  // Identity is how a loop learns that its tags have settled, so unchanged tags stay one object.
  @SuppressWarnings("ReferenceEquality")
  public Tags with(@Nullable PossibleUnits newUnit) {
    return newUnit == unit ? this : of(newUnit, labels, trace, byIndex, origins);
  }

  @SuppressWarnings("ReferenceEquality")
  public Tags with(Facet facet, @Nullable Label label) {
    if (label == get(facet)) {
      return this;
    }
    @Nullable Label[] changed = labels.clone();
    changed[facet.ordinal()] = label;
    return of(unit, changed, trace, byIndex, origins);
  }

  /** These tags, with a library's resting on other evidence, and so counting against another's. */
  public Tags asReportable(Supplier<Evidence> evidence) {
    Tags result =
        unit != null && unit.evidence().isLibrary()
            ? with(unit.withEvidence(evidence.get()))
            : this;
    for (Facet facet : Facet.NAMED) {
      Label label = get(facet);
      if (label != null && label.evidence().isLibrary()) {
        result = result.with(facet, label.withEvidence(evidence.get()));
      }
    }
    return byIndex.isEmpty()
        ? result
        : result.withByIndex(byIndex.stream().map(each -> each.asReportable(evidence)).toList());
  }

  /** These tags, less the {@code $} variables that nobody wrote, which code cannot be held to. */
  public Tags withoutUnwrittenVariables() {
    Tags result =
        unit != null && !unit.evidence().isWritten() && unit.dimension().hasSymbolStarting('$')
            ? without(Facet.UNIT)
            : this;
    for (Facet facet : Facet.NAMED) {
      Label label = get(facet);
      if (label != null && !label.evidence().isWritten() && TagNames.isVariable(label.name())) {
        result = result.without(facet);
      }
    }
    return result;
  }

  /** These tags, all resting on other evidence. */
  public Tags withEvidence(Evidence evidence) {
    Tags result = unit == null ? this : with(unit.withEvidence(evidence));
    if (!byIndex.isEmpty()) {
      result =
          result.withByIndex(byIndex.stream().map(each -> each.withEvidence(evidence)).toList());
    }
    for (Facet facet : Facet.NAMED) {
      Label label = get(facet);
      if (label != null) {
        result = result.with(facet, label.withEvidence(evidence));
      }
    }
    return result;
  }

  /** These tags, less those on which two paths disagree. */
  public Tags withoutConflicts() {
    Tags result = unit != null && unit.otherBranch() != null ? without(Facet.UNIT) : this;
    for (Facet facet : Facet.NAMED) {
      Label label = get(facet);
      result = label != null && label.otherBranch() != null ? result.without(facet) : result;
    }
    return result;
  }

  /** These tags, less one facet. */
  public Tags without(Facet facet) {
    return facet == Facet.UNIT ? with((PossibleUnits) null) : with(facet, null);
  }

  Tags with(Trace newTrace) {
    return newTrace == trace ? this : of(unit, labels, newTrace, byIndex, origins);
  }

  /** These tags, with each absent facet taken from {@code fallback}. */
  public Tags orElse(Tags fallback) {
    if (isEmpty() || fallback.isEmpty()) {
      return isEmpty() ? fallback : this;
    }
    Tags result =
        unit == null && byIndex.isEmpty()
            ? with(fallback.unit).withByIndex(fallback.byIndex)
            : this;
    for (Facet facet : Facet.NAMED) {
      result = get(facet) == null ? result.with(facet, fallback.get(facet)) : result;
    }
    result = origins.isEmpty() ? result.withOrigins(fallback.origins) : result;
    boolean overridden =
        fallback.isAlreadyReported()
            || get(Facet.FRAME) != null
            || (unit != null && fallback.trace == Trace.PLAIN);
    return trace == Trace.NONE && !overridden ? result.with(fallback.trace) : result;
  }

  /** The tags after two paths meet: this very object if the other adds nothing. */
  public Tags join(Tags other) {
    if (isEmpty() || other.isEmpty() || other.isAlreadyReported()) {
      return isEmpty() ? other : this;
    }
    if (isAlreadyReported()) {
      return other;
    }
    Tags result = withOrigins(other.origins);
    if (unit != null && other.unit != null) {
      result = result.with(unit.join(other.unit));
    } else if (unit == null) {
      result = result.with(other.unit);
    }
    for (Facet facet : Facet.NAMED) {
      Label mine = get(facet);
      Label theirs = other.get(facet);
      if (theirs != null) {
        result = result.with(facet, mine == null ? theirs : mine.join(theirs));
      }
    }
    if (!byIndex.isEmpty()) {
      List<Tags> joined = new ArrayList<>();
      for (Tags element : byIndex) {
        joined.add(element.join(other.atIndex(joined.size())).withoutConflicts());
      }
      result = result.withByIndex(joined);
    }
    return other.trace.compareTo(trace) > 0 ? result.with(other.trace) : result;
  }

  /** Only what both are known to have, as the elements of {@code {x, y, heading}} share nothing. */
  public Tags common(Tags other) {
    Tags result = NONE;
    if (unit != null && other.unit != null && unit.agrees(other.unit, true)) {
      result = result.with(unit.shared(other.unit));
    }
    for (Facet facet : Facet.NAMED) {
      Label mine = get(facet);
      Label theirs = other.get(facet);
      result =
          mine != null && theirs != null && mine.agrees(theirs) ? result.with(facet, mine) : result;
    }
    return result;
  }

  /** The unit, or else the labels, as a message lists them. */
  @Override
  public String toString() {
    if (unit != null) {
      return unit.name();
    }
    Stream<String> parts =
        Stream.concat(
            Stream.of(labels)
                .filter(Objects::nonNull)
                .map(label -> Objects.requireNonNull(label).name()),
            byIndex.stream().map(Tags::toString));
    return parts.collect(Collectors.joining(byIndex.isEmpty() ? " to " : ", "));
  }
}
