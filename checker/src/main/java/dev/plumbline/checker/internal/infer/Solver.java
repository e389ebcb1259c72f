package dev.plumbline.checker.internal.infer;

import dev.plumbline.checker.internal.infer.Facts.Arrival;
import dev.plumbline.checker.internal.infer.Facts.Demand;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.DeclarationKey;
import dev.plumbline.checker.internal.tags.DeclarationKey.Role;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.SourcePosition;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out one round's summaries from the facts of all classes, and the last round's summaries.
 */
final class Solver {
  private final Map<DeclarationKey, Summary> before;
  private final Map<DeclarationKey, List<Arrival>> arrivals = new HashMap<>();
  private final Map<DeclarationKey, List<Demand>> demands = new HashMap<>();
  private final Map<DeclarationKey, Set<String>> implementers = new HashMap<>();

  Solver(Collection<Facts> classes, Map<DeclarationKey, Summary> before) {
    this.before = before;
    for (Facts facts : classes) {
      facts
          .arrivals
          .values()
          .forEach(
              each -> arrivals.computeIfAbsent(each.key(), key -> new ArrayList<>()).add(each));
      facts
          .demands
          .values()
          .forEach(each -> demands.computeIfAbsent(each.key(), key -> new ArrayList<>()).add(each));
      facts.implementers.forEach(
          each -> implementers.computeIfAbsent(each.key(), key -> new HashSet<>()).add(each.by()));
    }
    // Sorted, so that neither the result nor its evidence depends on the order of the files.
    arrivals.values().forEach(list -> list.sort(Comparator.comparing(Arrival::at)));
    demands.values().forEach(list -> list.sort(Comparator.comparing(Demand::at)));
  }

  Map<DeclarationKey, Summary> solve() {
    Set<DeclarationKey> generic = new HashSet<>();
    arrivals.keySet().forEach(key -> generic.addAll(genericGroup(key)));
    Set<DeclarationKey> keys = new HashSet<>(before.keySet());
    keys.addAll(arrivals.keySet());
    keys.addAll(demands.keySet());
    keys.addAll(generic);
    Map<DeclarationKey, Summary> after = new HashMap<>();
    for (DeclarationKey key : keys) {
      Summary last = before.getOrDefault(key, Summary.NONE);
      boolean isGeneric = generic.contains(key);
      Estimate arriving =
          isGeneric && key.role() == Role.RESULT
              ? last.arriving()
              : last.arriving().then(arriving(key));
      Summary next = new Summary(arriving, last.demanded().then(demanded(key)), isGeneric);
      if (!next.equals(Summary.NONE)) {
        after.put(key, next);
      }
    }
    return after;
  }

  /** A result and the parameters that it is made from, if nothing ties any of them to a unit. */
  private Set<DeclarationKey> genericGroup(DeclarationKey result) {
    if (result.role() != Role.RESULT
        || result.holder()
        || implementers.getOrDefault(result, Set.of()).size() > 1) {
      return Set.of();
    }
    Set<DeclarationKey> group = new HashSet<>();
    for (Arrival arrival : arrivals.getOrDefault(result, List.of())) {
      List<DeclarationKey> origins = arrival.value().origins();
      if (!arrival.own() || origins.isEmpty() || arrival.value().unit() != null) {
        return Set.of();
      }
      for (DeclarationKey origin : origins) {
        if (origin.role() != Role.PARAMETER
            || origin.holder()
            || !demanded(origin).equals(Estimate.UNKNOWN)) {
          return Set.of();
        }
        group.add(origin);
      }
    }
    group.add(result);
    return group;
  }

  /**
   * The unit that all arrivals agree on. One that is unknown may be in any unit, so it blocks the
   * others, unless the declaration's own code shows which unit it holds.
   */
  private Estimate arriving(DeclarationKey key) {
    List<Arrival> known = new ArrayList<>();
    boolean open = false;
    boolean foreign = false;
    boolean shown = false;
    for (Arrival arrival : arrivals.getOrDefault(key, List.of())) {
      List<DeclarationKey> origins = arrival.value().origins();
      boolean dependsOnPath =
          origins.contains(DeclarationKey.REASSIGNED)
              && origins.stream().anyMatch(origin -> origin.role() == Role.PARAMETER);
      foreign |= !arrival.own();
      if (origins.stream().anyMatch(origin -> !origin.equals(key) && isMixed(origin))
          || (dependsOnPath && key.role() == Role.RESULT)) {
        return Estimate.CONFLICT;
      } else if (arrival.value().unit() != null) {
        known.add(arrival);
        shown |=
            arrival.own()
                && origins.stream()
                    .noneMatch(origin -> origin.role() == Role.PARAMETER || origin.equals(key));
      } else {
        open |= !origins.contains(key);
      }
    }
    if (known.isEmpty()) {
      return Estimate.UNKNOWN;
    }
    Arrival first = known.get(0);
    Estimate agreed =
        Estimate.of(
            known.stream().map(Arrival::value).toList(),
            unit ->
                clue(
                    key.role() == Role.PARAMETER && key.exported()
                        ? Clue.Source.CALLERS
                        : Clue.Source.ARRIVAL,
                    key,
                    unit,
                    first.at(),
                    first.value().unit()));
    boolean decides = shown && !(key.role() == Role.RESULT && (foreign || key.modal()));
    return open && !decides && !agreed.isConflict() ? Estimate.UNKNOWN : agreed;
  }

  /** Whether a declaration holds different units at different times. */
  private boolean isMixed(DeclarationKey key) {
    Summary summary = before.getOrDefault(key, Summary.NONE);
    return summary.arriving().isConflict() && !summary.demanded().isKnown() && !summary.isGeneric();
  }

  /**
   * The unit that all uses agree on. Only a declaration's own code counts: what a caller does with
   * a getter or with another object's field says nothing of the other instances.
   */
  private Estimate demanded(DeclarationKey key) {
    Set<String> owners =
        key.role() == Role.PARAMETER
            ? implementers.getOrDefault(key, Set.of())
            : Set.of(key.owner());
    List<Demand> counted =
        demands.getOrDefault(key, List.of()).stream()
            .filter(
                demand ->
                    key.role() == Role.STATIC_FIELD
                        || owners.stream().anyMatch(owner -> isInside(demand.by(), owner)))
            .toList();
    if (counted.isEmpty() || key.role() == Role.RESULT) {
      return Estimate.UNKNOWN;
    }
    if (key.role() == Role.PARAMETER
        && !owners.stream()
            .allMatch(owner -> counted.stream().anyMatch(demand -> isInside(demand.by(), owner)))) {
      return Estimate.CONFLICT;
    }
    Demand first = counted.get(0);
    return Estimate.of(
        counted.stream().map(demand -> Tags.of(demand.unit())).toList(),
        unit -> clue(Clue.Source.DEMAND, key, unit, first.at(), first.unit()));
  }

  /** Whether a class is another, or an anonymous class inside it. */
  private static boolean isInside(String inner, String outer) {
    return inner.equals(outer)
        || (inner.startsWith(outer + "$")
            && inner.length() > outer.length() + 1
            && Character.isDigit(inner.charAt(outer.length() + 1)));
  }

  private static Clue clue(
      Clue.Source source,
      DeclarationKey key,
      PossibleUnits unit,
      SourcePosition at,
      @Nullable PossibleUnits cause) {
    return new Clue(source, key.name(), unit.name(), at, cause == null ? null : cause.evidence());
  }
}
