package dev.plumbline.checker.internal.tags;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects distinct candidates. Each constant in a product can double them, so past a limit they
 * give way to one per dimension that fits any scale: the dimension is still checked, and nothing is
 * refused for want of room.
 */
final class CandidateSet {
  private static final int LIMIT = 64;

  private List<UnitCandidate> candidates = new ArrayList<>(2);

  void add(UnitCandidate candidate) {
    boolean representable = candidate.scale() > 0 && candidate.scale() < Double.POSITIVE_INFINITY;
    UnitCandidate added = representable ? candidate : candidate.withScale(Double.NaN);
    for (UnitCandidate known : candidates) {
      if (known.repeats(added)) {
        return;
      }
    }
    candidates.add(added);
    if (candidates.size() == LIMIT + 1) {
      CandidateSet coarse = new CandidateSet();
      for (UnitCandidate known : candidates.subList(0, LIMIT)) {
        coarse.add(known.withScale(Double.NaN).withZero(Double.NaN));
      }
      candidates = coarse.candidates;
    }
  }

  List<UnitCandidate> toList() {
    return candidates;
  }
}
