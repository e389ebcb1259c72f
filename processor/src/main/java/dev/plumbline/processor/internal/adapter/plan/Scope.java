package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.model.Expr;
import dev.plumbline.processor.internal.adapter.model.Known;
import dev.plumbline.processor.internal.adapter.model.Step;
import dev.plumbline.processor.internal.adapter.read.Structures;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** A method that is being planned: its variables and steps so far, and what it can draw on. */
final class Scope {
  final Planner planner;
  final Data data;

  /** What {@code @Rename} says, by the target's path. */
  final Map<String, Link> links = new LinkedHashMap<>();

  /** The data that this method's steps name. */
  final Set<Source> mentioned = new HashSet<>();

  private final List<Step> steps = new ArrayList<>();
  private final Map<Expr, Expr> variables = new HashMap<>();
  private final Set<String> names = new HashSet<>(Set.of("source", "java", "dev"));

  Scope(Planner planner, Data data) {
    this.planner = planner;
    this.data = data;
    data.passed().forEach(datum -> names.add(((Expr.Name) datum.read()).name()));
  }

  Structures structures() {
    return planner.structures;
  }

  /** The target's value, made from the source. */
  Expr convert(Source from, Target to) {
    return Dispatch.convert(from, to, this);
  }

  Source use(Source datum) {
    data.use(datum);
    mentioned.add(datum);
    return datum;
  }

  boolean hasLinksBelow(Target target) {
    String path = target.path();
    return path != null
        && links.keySet().stream()
            .anyMatch(
                other ->
                    path.isEmpty()
                        ? !other.isEmpty()
                        : other.startsWith(path + ".") || other.startsWith(path + "["));
  }

  /** A name that no other variable of the method has. */
  String fresh(String hint) {
    String stem = SourceVersion.isName(hint) && hint.matches("[a-z]\\w*") ? hint : "value";
    String name = stem;
    for (int i = 2; !names.add(name); i++) {
      name = stem + i;
    }
    return name;
  }

  /** A variable that holds a value, which is computed once however often it is asked for. */
  Expr let(TaggedType type, String hint, Expr value) {
    return value instanceof Expr.Name
        ? value
        : variables.computeIfAbsent(value, v -> declare(type, hint, v));
  }

  /** A new variable. */
  Expr declare(TaggedType type, String hint, Expr value) {
    structures().requireVisible(type, "'" + hint + "'");
    String name = fresh(hint);
    steps.add(new Step.Let(type, name, value));
    return new Expr.Name(name);
  }

  /** A source's value, checked not to be null. */
  Expr required(Source source) {
    if (source.present) {
      return source.read();
    }
    Expr message = new Expr.Text(source.name.replace("'", "") + ": no value");
    return let(
        source.type,
        source.key,
        Expr.call(Known.OBJECTS, "requireNonNull", source.read(), message));
  }

  void add(Step step) {
    steps.add(step);
  }

  void addOnce(Step step) {
    if (!steps.contains(step)) {
      steps.add(step);
    }
  }

  /** The steps that {@code body} adds, taken out to go inside a loop. */
  List<Step> block(Runnable body) {
    int start = steps.size();
    Set<Expr> outer = Set.copyOf(variables.keySet());
    body.run();
    List<Step> inner = List.copyOf(steps.subList(start, steps.size()));
    steps.subList(start, steps.size()).clear();
    variables.keySet().retainAll(outer);
    return inner;
  }

  List<Step> finish(Step last) {
    if (last instanceof Step.Return result
        && !steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof Step.Let let
        && result.value().equals(new Expr.Name(let.name()))) {
      steps.set(steps.size() - 1, new Step.Return(let.value()));
    } else {
      steps.add(last);
    }
    return List.copyOf(steps);
  }
}
