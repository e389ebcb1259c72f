package dev.plumbline.checker.internal.declared;

import dev.plumbline.checker.internal.tags.Derivation;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.UnitCandidate;
import java.util.ArrayList;
import java.util.List;

/**
 * A library's unit that also stands for its rates, since people pass ft/s to {@code feetToMeters}
 * and keep velocities in a {@code Translation2d}. It is the only declared unit with several
 * candidates. The first argument that is plainly one of them settles the rate for the whole call.
 */
public final class Rates {
  private static final List<String> SUFFIXES = List.of("", "/s", "/s^2", "/s^3");
  private static final int OPEN = -1;

  private int rate = OPEN;
  private Evidence source = Evidence.LIBRARY;

  /** A unit or any of its rates, and if {@code orPlain} also the plain number of a direction. */
  public static PossibleUnits of(String unit, boolean orPlain) {
    List<UnitCandidate> candidates = new ArrayList<>();
    for (String suffix : SUFFIXES) {
      candidates.add(PossibleUnits.parse(unit + suffix, Evidence.LIBRARY).derivation().base());
    }
    if (orPlain) {
      candidates.add(PossibleUnits.parse("1", Evidence.LIBRARY).derivation().base());
    }
    Derivation derivation = PossibleUnits.parse(unit, Evidence.LIBRARY).derivation();
    return new PossibleUnits(candidates, false, Evidence.LIBRARY, derivation, null);
  }

  /** Learns from an argument. */
  void match(Tags parameter, Tags argument) {
    PossibleUnits declared = parameter.unit();
    PossibleUnits given = argument.unit();
    if (declared == null || given == null || !isOpen(declared)) {
      return;
    }
    source = source.or(given.evidence());
    boolean plain = !given.mayHideUnit();
    for (UnitCandidate candidate : given.candidates()) {
      plain &= candidate.dimension().equals(given.dimension());
    }
    for (int i = 0; plain && rate == OPEN && i < declared.candidates().size(); i++) {
      rate = declared.candidates().get(i).dimension().equals(given.dimension()) ? i : OPEN;
    }
  }

  /** Declared tags at the rate that the arguments have settled on. */
  Tags narrow(Tags declared) {
    PossibleUnits unit = declared.unit();
    if (rate == OPEN || unit == null || !isOpen(unit) || rate >= unit.candidates().size()) {
      return declared;
    }
    String settled = rate < SUFFIXES.size() ? unit.name() + SUFFIXES.get(rate) : "1";
    return declared.with(PossibleUnits.parse(settled, Evidence.LIBRARY));
  }

  /** A converted value is as much the user's as the argument it was converted from. */
  TagTree withArgumentEvidence(TagTree result) {
    PossibleUnits unit = result.tags().unit();
    return unit == null || source.isLibrary()
        ? result
        : result.with(result.tags().with(unit.withEvidence(unit.evidence().or(source))));
  }

  private static boolean isOpen(PossibleUnits unit) {
    return unit.evidence().isLibrary() && unit.candidates().size() >= SUFFIXES.size();
  }
}
