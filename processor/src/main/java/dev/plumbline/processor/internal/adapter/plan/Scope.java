package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.KnownTypes;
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

/** A method that is being planned: its variables and statements so far, and what it can draw on. */
final class Scope {
  final Planner planner;
  final ExtraInputs inputs;

  /** What {@code @Rename} says, by the target's path. */
  final Map<String, RenameLink> links = new LinkedHashMap<>();

  /** What {@code @Omit} leaves out of this method's result. */
  final List<String> omitted = new ArrayList<>();

  /** The extra inputs that this method's statements name. */
  final Set<Source> mentioned = new HashSet<>();

  private final List<Statement> statements = new ArrayList<>();
  private final Map<Expr, Expr> variables = new HashMap<>();
  private final Set<String> names = new HashSet<>(Set.of("source", "java", "dev"));

  Scope(Planner planner, ExtraInputs inputs) {
    this.planner = planner;
    this.inputs = inputs;
    inputs.passed().forEach(input -> names.add(((Expr.Name) input.read()).name()));
  }

  Structures structures() {
    return planner.structures;
  }

  /** The target's value, made from the source. */
  Expr convert(Source from, Target to) {
    return Dispatcher.convert(from, to, this);
  }

  Source use(Source input) {
    inputs.use(input);
    mentioned.add(input);
    return input;
  }

  /** What the method's own {@code @Omit} leaves out of a target. */
  List<String> omittedFrom(Target target) {
    return "".equals(target.path()) ? omitted : List.of();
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
    statements.add(new Statement.Let(type, name, value));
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
        Expr.call(KnownTypes.OBJECTS, "requireNonNull", source.read(), message));
  }

  void add(Statement statement) {
    statements.add(statement);
  }

  void addOnce(Statement statement) {
    if (!statements.contains(statement)) {
      statements.add(statement);
    }
  }

  /** The statements that {@code body} adds, taken out to go inside a loop. */
  List<Statement> block(Runnable body) {
    int start = statements.size();
    Set<Expr> outer = Set.copyOf(variables.keySet());
    body.run();
    List<Statement> inner = List.copyOf(statements.subList(start, statements.size()));
    statements.subList(start, statements.size()).clear();
    variables.keySet().retainAll(outer);
    return inner;
  }

  List<Statement> finish(Statement last) {
    if (last instanceof Statement.Return result
        && !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Statement.Let let
        && result.value().equals(new Expr.Name(let.name()))) {
      statements.set(statements.size() - 1, new Statement.Return(let.value()));
    } else {
      statements.add(last);
    }
    return List.copyOf(statements);
  }
}
