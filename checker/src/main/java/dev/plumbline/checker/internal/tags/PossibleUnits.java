package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Measure;
import dev.plumbline.model.Powers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value's unit: the candidates it may have.
 *
 * @param candidates never empty
 * @param mayHideUnit whether a constant in it may carry a unit, as 9.81 does in {@code mass * 9.81}
 * @param derivation how to speak of it in a message
 * @param otherBranch what the value is in on another path, if its paths share no candidate
 */
public record PossibleUnits(
    List<UnitCandidate> candidates,
    boolean mayHideUnit,
    Evidence evidence,
    Derivation derivation,
    @Nullable PossibleUnits otherBranch) {

  /** Names for products of base units, which read better than {@code kg*m/s^2}. */
  private static final List<String> DERIVED = List.of("N", "J", "W", "Pa");

  private static final PossibleUnits ONE =
      new PossibleUnits(
          List.of(UnitCandidate.ONE),
          false,
          Evidence.LIBRARY,
          Derivation.of(UnitCandidate.ONE),
          null);

  /** The unit that a tag's text names; throws as {@link Measure#parse} does. */
  public static PossibleUnits parse(String text, Evidence evidence) {
    Measure unit = Measure.parse(text);
    UnitCandidate candidate = UnitCandidate.of(unit);
    Derivation derivation = new Derivation(text.strip(), unit.spelling(), candidate, 1);
    return new PossibleUnits(List.of(candidate), false, evidence, derivation, null);
  }

  public String name() {
    if (derivation.text() != null) {
      return derivation.text();
    }
    for (String derived : DERIVED) {
      if (derivation.spelling().equals(Measure.parse(derived).dimension())) {
        return derived;
      }
    }
    return derivation.spelling().toString();
  }

  /** The dimension of a declared unit, which has one candidate. */
  public Powers dimension() {
    return candidates.get(0).dimension();
  }

  PossibleUnits withCandidates(CandidateSet newCandidates) {
    return new PossibleUnits(
        newCandidates.toList(), mayHideUnit, evidence, derivation, otherBranch);
  }

  @SuppressWarnings("ReferenceEquality") // See Tags.
  PossibleUnits withDerivation(Derivation newDerivation) {
    return newDerivation == derivation
        ? this
        : new PossibleUnits(candidates, mayHideUnit, evidence, newDerivation, otherBranch);
  }

  /** These candidates and some more. */
  PossibleUnits or(List<UnitCandidate> more) {
    CandidateSet all = new CandidateSet();
    candidates.forEach(all::add);
    more.forEach(all::add);
    return withCandidates(all);
  }

  /**
   * This unit for a value that is one of another unit, converted. {@code SECONDS.toNanos(1)} is a
   * time in ns, and just as well a factor in ns/s.
   */
  public PossibleUnits orFactorFrom(PossibleUnits source) {
    UnitCandidate to = derivation.base();
    UnitCandidate from = source.derivation.base();
    if (!to.dimension().equals(from.dimension()) || otherBranch != null) {
      return this;
    }
    return or(List.of(to.times(from, -1)))
        .withDerivation(
            new Derivation(
                derivation.text(), derivation.spelling(), to, 1, from.scale() / to.scale(), 0));
  }

  /** The difference of two such temperatures, as a message should treat it. */
  PossibleUnits asDifference() {
    Derivation difference =
        new Derivation(
            null,
            derivation.spelling(),
            derivation.base().withZero(Double.NaN),
            derivation.factor());
    return new PossibleUnits(candidates, mayHideUnit, evidence, difference, otherBranch);
  }

  public PossibleUnits withEvidence(Evidence newEvidence) {
    return newEvidence.equals(evidence)
        ? this
        : new PossibleUnits(candidates, mayHideUnit, newEvidence, derivation, otherBranch);
  }

  /** Of a converter's possible results, those whose matching input the argument can be. */
  public PossibleUnits following(PossibleUnits inputs, PossibleUnits argument) {
    if (candidates.size() == 1
        || candidates.size() != inputs.candidates.size()
        || argument.mayHideUnit) {
      return this;
    }
    List<UnitCandidate> kept = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      if (argument.candidates.stream().anyMatch(inputs.candidates.get(i)::fits)) {
        kept.add(candidates.get(i));
      }
    }
    return kept.isEmpty()
        ? this
        : new PossibleUnits(
            kept,
            mayHideUnit,
            evidence,
            describesOneOf(kept) ? derivation : Derivation.of(kept.get(0)),
            null);
  }

  /** A declared unit with one of its {@code $} variables left out. */
  PossibleUnits without(String variable) {
    UnitCandidate rest = derivation.base().without(variable);
    Derivation shorter = new Derivation(null, derivation.spelling().without(variable), rest, 1);
    return new PossibleUnits(List.of(rest), false, evidence, shorter, null);
  }

  /** Whether this is exactly the number 1, with nothing spelt. */
  boolean isNeutral() {
    return derivation.spelling().isOne()
        && candidates.size() == 1
        && candidates.get(0).repeats(UnitCandidate.ONE);
  }

  /** This times {@code other} to a power. */
  PossibleUnits times(PossibleUnits other, double power) {
    if (otherBranch != null || other.otherBranch != null) {
      return otherBranch != null ? this : other;
    }
    CandidateSet products = new CandidateSet();
    for (UnitCandidate left : candidates) {
      for (UnitCandidate right : other.candidates) {
        UnitCandidate product = left.times(right, power);
        products.add(product);
        if (product.angle() != 0 && (left.isPlainLength() || right.isPlainLength())) {
          products.add(product.countingTurns());
        }
      }
    }
    return new PossibleUnits(
        products.toList(),
        mayHideUnit || other.mayHideUnit,
        evidence.or(other.evidence),
        derivation.times(other.derivation, power),
        null);
  }

  /** A declared unit, made so many times as large. */
  public PossibleUnits times(double size) {
    UnitCandidate larger = derivation.base().withScale(derivation.base().scale() * size);
    return new PossibleUnits(List.of(larger), false, evidence, Derivation.of(larger), null);
  }

  public PossibleUnits pow(double power) {
    return power == 1 ? this : ONE.times(this, power);
  }

  /** Whether the two can be the same unit. In strict code no constant hides one. */
  boolean agrees(PossibleUnits other, boolean strict) {
    if (otherBranch != null || other.otherBranch != null) {
      return false;
    }
    boolean comparable = false;
    for (UnitCandidate mine : candidates) {
      for (UnitCandidate theirs : other.candidates) {
        if (mine.fits(theirs)) {
          return true;
        }
        comparable |= mine.measuresSameAs(theirs);
      }
    }
    // Degrees times one constant and radians times another may both be lengths.
    boolean bothOpen = mayHideUnit && other.mayHideUnit && dimension().isOne();
    return (!comparable || bothOpen) && !strict && (mayHideUnit || other.mayHideUnit);
  }

  /** Whether a value may flow here. A place for a temperature difference takes no Celsius. */
  boolean accepts(PossibleUnits value, boolean strict) {
    if (!agrees(value, strict)) {
      return false;
    }
    boolean difference =
        derivation.text() != null
            && derivation.base().isTemperature()
            && !derivation.base().hasZero();
    return !difference || withZeroAtAbsolute().agrees(value, strict);
  }

  private PossibleUnits withZeroAtAbsolute() {
    return new PossibleUnits(
        List.of(derivation.base().withZero(0)), mayHideUnit, evidence, derivation, null);
  }

  /**
   * What two agreeing units share: this very one if the other rules nothing out, and null if both
   * hide a unit and so neither is known.
   */
  @Nullable PossibleUnits shared(PossibleUnits other) {
    CandidateSet common = new CandidateSet();
    for (UnitCandidate mine : candidates) {
      for (UnitCandidate theirs : other.candidates) {
        if (mine.fits(theirs)) {
          boolean sharper = Double.isNaN(mine.scale()) || (theirs.hasZero() && !mine.hasZero());
          common.add(sharper ? theirs : mine);
        }
      }
    }
    List<UnitCandidate> kept = common.toList();
    Evidence both = evidence.or(other.evidence);
    if (kept.isEmpty()) {
      return mayHideUnit && other.mayHideUnit
          ? null
          : (mayHideUnit ? other : this).withEvidence(both);
    }
    if (allRepeat(kept)
        && (other.mayHideUnit || !mayHideUnit)
        && (describesOneOf(kept) || !other.describesOneOf(kept))) {
      return withEvidence(both);
    }
    Derivation described =
        describesOneOf(kept)
            ? derivation
            : other.describesOneOf(kept) ? other.derivation : Derivation.of(kept.get(0));
    return new PossibleUnits(kept, mayHideUnit && other.mayHideUnit, both, described, null);
  }

  private boolean allRepeat(List<UnitCandidate> others) {
    boolean same = others.size() == candidates.size();
    for (int i = 0; same && i < others.size(); i++) {
      same = others.get(i).repeats(candidates.get(i));
    }
    return same;
  }

  boolean describesOneOf(List<UnitCandidate> kept) {
    for (UnitCandidate candidate : kept) {
      if (candidate.fits(derivation.base())) {
        return true;
      }
    }
    return false;
  }

  /** The unit after two paths meet: this very one if the other adds nothing. */
  @Nullable PossibleUnits join(PossibleUnits other) {
    if (otherBranch != null || other.otherBranch != null) {
      return otherBranch != null ? this : other;
    }
    return agrees(other, false)
        ? shared(other)
        : new PossibleUnits(
            candidates, mayHideUnit, evidence.or(other.evidence), derivation, other);
  }

  @Override
  public String toString() {
    return name();
  }
}
