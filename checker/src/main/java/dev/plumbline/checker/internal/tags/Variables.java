package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code $} variables of one call stand for. Matching {@code "$U/s"} with m/s binds {@code
 * $U} to m. A second, different binding changes nothing here: it shows as a mismatch when the
 * argument is compared with its parameter.
 */
public final class Variables {
  private record Equation(PossibleUnits pattern, PossibleUnits value) {}

  private final Map<String, PossibleUnits> units = new HashMap<>();
  private final Map<String, Label> labels = new HashMap<>();
  private final List<Equation> unsolved = new ArrayList<>();

  /** The origins of the values that a lone variable stands for. */
  private final Map<String, List<DeclarationKey>> origins = new HashMap<>(0);

  /** When not null, the only variables that are replaced. */
  private @Nullable Set<String> replaced;

  /** Leaves all but a class's own variables standing, as they do for an overrider or a lambda. */
  public void replaceOnlyThoseIn(Tags classTags) {
    replaced = namesIn(classTags);
  }

  private static Set<String> namesIn(Tags tags) {
    Set<String> names = new HashSet<>();
    PossibleUnits unit = tags.unit();
    if (unit != null) {
      names.addAll(variablesOf(unit));
    }
    for (Facet facet : Facet.NAMED) {
      Label label = tags.get(facet);
      if (label != null && TagNames.isVariable(label.name())) {
        names.add(facet.family() + label.name());
      }
    }
    return names;
  }

  /** Whether some variable occurs in both. */
  public static boolean areShared(Tags first, Tags second) {
    return !Collections.disjoint(namesIn(first), namesIn(second));
  }

  /** Has the places that are in a lone {@code $U} share the origins of a value that is. */
  public void matchOrigins(Tags pattern, Tags value) {
    if (!value.origins().isEmpty() && loneVariable(pattern) != null) {
      origins.merge(
          loneVariable(pattern),
          value.origins(),
          (known, more) -> Tags.NONE.withOrigins(known).withOrigins(more).origins());
    }
  }

  private static @Nullable String loneVariable(Tags pattern) {
    PossibleUnits unit = pattern.unit();
    return unit != null && TagNames.isVariable(unit.name()) && unit.dimension().is(unit.name())
        ? unit.name()
        : null;
  }

  public void match(Tags pattern, Tags value) {
    for (int i = 0; i < pattern.byIndex().size(); i++) {
      match(pattern.byIndex().get(i), value.atIndex(i));
    }
    for (Facet facet : Facet.NAMED) {
      Label variable = pattern.get(facet);
      Label label = value.get(facet);
      if (variable != null && label != null && TagNames.isVariable(variable.name())) {
        labels.putIfAbsent(facet.family() + variable.name(), label);
      }
    }
    PossibleUnits patternUnit = pattern.unit();
    PossibleUnits unit = value.unit();
    if (patternUnit != null && unit != null && patternUnit.dimension().hasSymbolStarting('$')) {
      unsolved.add(new Equation(patternUnit, unit));
      // One binding may leave an earlier "$A*$B" with a single unknown.
      for (int i = 0; i < unsolved.size(); i++) {
        if (solve(unsolved.get(i))) {
          unsolved.remove(i);
          i = -1;
        }
      }
    }
  }

  private boolean solve(Equation equation) {
    List<String> all = variablesOf(equation.pattern);
    List<String> unknown = new ArrayList<>(all);
    unknown.removeAll(units.keySet());
    if (unknown.size() > 1 || (unknown.isEmpty() && all.size() > 1)) {
      return unknown.isEmpty();
    }
    String variable = unknown.isEmpty() ? all.get(0) : unknown.get(0);
    PossibleUnits rest = substitute(equation.pattern.without(variable), null);
    if (rest != null) {
      PossibleUnits power = rest.isNeutral() ? equation.value : equation.value.times(rest, -1);
      bind(variable, power.pow(1 / equation.pattern.dimension().exponent(variable)));
    }
    return true;
  }

  private void bind(String variable, PossibleUnits unit) {
    PossibleUnits earlier = units.get(variable);
    PossibleUnits shared =
        earlier == null ? unit : earlier.agrees(unit, false) ? earlier.shared(unit) : null;
    if (shared != null) {
      units.put(variable, shared);
    }
  }

  /** The pattern with its variables replaced. A facet with an unbound one becomes untagged. */
  public Tags substitute(Tags pattern) {
    PossibleUnits unit = pattern.unit();
    Tags result = unit == null ? pattern : pattern.with(substitute(unit, replaced));
    if (!origins.isEmpty()) {
      // What a generic method gives has the origins of what it is given, and not the method's own.
      String variable = loneVariable(pattern);
      result =
          origins.containsKey(variable)
              ? result.withoutOrigins().withOrigins(origins.get(variable))
              : result;
    }
    if (!pattern.byIndex().isEmpty()) {
      result = result.withByIndex(pattern.byIndex().stream().map(this::substitute).toList());
    }
    for (Facet facet : Facet.NAMED) {
      Label label = pattern.get(facet);
      if (label != null && TagNames.isVariable(label.name())) {
        String key = facet.family() + label.name();
        result =
            replaced == null || replaced.contains(key)
                ? result.with(facet, labels.get(key))
                : result;
      }
    }
    return result;
  }

  private @Nullable PossibleUnits substitute(PossibleUnits pattern, @Nullable Set<String> only) {
    if (!pattern.dimension().hasSymbolStarting('$')) {
      return pattern;
    }
    List<String> variables = variablesOf(pattern);
    if (only != null) {
      variables.retainAll(only);
    }
    // All are removed before any is filled in, since a binding may itself mention a "$U".
    PossibleUnits result = pattern;
    for (String variable : variables) {
      result = result.without(variable);
    }
    for (String variable : variables) {
      PossibleUnits bound = units.get(variable);
      if (bound == null) {
        return null;
      }
      double exponent = pattern.dimension().exponent(variable);
      result = result.isNeutral() ? bound.pow(exponent) : result.times(bound, exponent);
    }
    return result;
  }

  private static List<String> variablesOf(PossibleUnits unit) {
    List<String> variables = new ArrayList<>();
    for (String symbol : unit.dimension().symbols()) {
      if (TagNames.isVariable(symbol)) {
        variables.add(symbol);
      }
    }
    return variables;
  }
}
