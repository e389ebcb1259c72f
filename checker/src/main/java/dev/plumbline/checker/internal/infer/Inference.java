package dev.plumbline.checker.internal.infer;

import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.tags.DeclarationKey;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Inference over a whole tree. The interpreter checks every class, and is run again on those that
 * depend on a summary that has changed. Summaries are published only between rounds, so the order
 * of the classes cannot matter.
 */
public final class Inference {
  /** A unit moves one declaration further in each round. Stopping early can only miss a mistake. */
  private static final int MAX_ROUNDS = 12;

  private final Map<SourcePosition, Facts> classes = new HashMap<>();
  private Map<DeclarationKey, Summary> summaries = Map.of();
  private int rounds;

  /** Starts a check of the class at a position, whose earlier facts it replaces. */
  public Facts start(SourcePosition type) {
    Facts facts = new Facts();
    classes.put(type, facts);
    return facts;
  }

  /** The present summaries as tags, for a check that adds to the given facts. */
  public TagSource tags(Facts facts, UntaggedDeclarations declarations) {
    return new InferredTags(
        declarations,
        key -> {
          facts.consulted.add(key);
          return summaries.getOrDefault(key, Summary.NONE).tags();
        });
  }

  /** The summaries as tags, where they are sure enough to write down. */
  public TagSource agreedTags(UntaggedDeclarations declarations) {
    return new InferredTags(
        declarations, key -> summaries.getOrDefault(key, Summary.NONE).agreed());
  }

  /**
   * The declarations that are still without a unit, each with how many others of them its values
   * reach. A tag on one that reaches many lets inference tag those too.
   */
  public Map<DeclarationKey, Integer> reach() {
    Predicate<DeclarationKey> open =
        key ->
            !key.equals(DeclarationKey.REASSIGNED)
                && summaries.getOrDefault(key, Summary.NONE).equals(Summary.NONE);
    Map<DeclarationKey, Set<DeclarationKey>> flows = new HashMap<>();
    for (Facts facts : classes.values()) {
      for (Facts.Arrival arrival : facts.arrivals.values()) {
        arrival.value().origins().stream()
            .filter(open)
            .filter(origin -> open.test(arrival.key()))
            .forEach(
                origin -> flows.computeIfAbsent(origin, key -> new HashSet<>()).add(arrival.key()));
      }
    }
    Map<DeclarationKey, Integer> reach = new HashMap<>();
    for (DeclarationKey start : flows.keySet()) {
      Set<DeclarationKey> seen = new HashSet<>(Set.of(start));
      for (Deque<DeclarationKey> next = new ArrayDeque<>(seen); !next.isEmpty(); ) {
        flows.getOrDefault(next.remove(), Set.of()).stream().filter(seen::add).forEach(next::add);
      }
      reach.put(start, seen.size() - 1);
    }
    return reach;
  }

  /**
   * Ends a round, and returns the classes to check in the next; none once the tags have settled.
   */
  public Set<SourcePosition> endRound() {
    Set<SourcePosition> again = new HashSet<>();
    while (again.isEmpty() && rounds++ < MAX_ROUNDS) {
      Map<DeclarationKey, Summary> before = summaries;
      summaries = new Solver(classes.values(), before).solve();
      if (summaries.equals(before)) {
        break;
      }
      Predicate<DeclarationKey> changed =
          key ->
              !summaries
                  .getOrDefault(key, Summary.NONE)
                  .tags()
                  .equals(before.getOrDefault(key, Summary.NONE).tags());
      classes.forEach(
          (type, facts) -> {
            if (facts.consulted.stream().anyMatch(changed)) {
              again.add(type);
            }
          });
    }
    return again;
  }
}
