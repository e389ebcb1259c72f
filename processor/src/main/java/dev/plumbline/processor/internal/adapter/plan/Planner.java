package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.AdapterMethod;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.Renaming;
import dev.plumbline.processor.internal.adapter.read.Signature;
import dev.plumbline.processor.internal.adapter.read.Structure;
import dev.plumbline.processor.internal.adapter.read.Structures;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the methods of one adapter, and the private methods that they share. */
final class Planner {
  static final Expr SOURCE = new Expr.Name("source");

  private static final int MAX_DEPTH = 32;
  private static final int MAX_HELPERS = 2000;
  private static final int MAX_TYPE_TEXT = 2000;

  final Structures structures;
  final List<AdapterMethod> methods;

  /**
   * What a private method converts. Those that may need a method's extra inputs are that method's
   * own.
   */
  private record Pair(TaggedType from, TaggedType to, String label, @Nullable ExtraInputs inputs) {}

  private record Helper(String name, List<Source> inputs) {}

  private final Map<Pair, Helper> helpers = new HashMap<>();
  private final Set<Pair> unfinished = new HashSet<>();
  private final Set<Pair> recursive = new HashSet<>();
  private final List<MethodPlan> plans = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> vias;

  /** {@code renames} are all those in the adapter. */
  Planner(Structures structures, List<AdapterMethod> methods, Stream<Renaming> renames) {
    this.vias = renames.map(Renaming::via).collect(Collectors.toSet());
    this.structures = structures;
    this.methods = methods;
    methods.forEach(method -> names.add(method.name()));
  }

  /** The private methods that the plans so far call. */
  List<MethodPlan> helpers() {
    return List.copyOf(plans);
  }

  /** Plans a method that converts its first parameter, or throws a {@link Refusal}. */
  MethodPlan converter(AdapterMethod method) {
    String name = method.name();
    Signature signature = method.signature();
    if (signature.result() == null || method.parameters().isEmpty()) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          name + (signature.result() == null ? "() returns nothing" : "() has no parameter"),
          "an adapter's method takes a value and returns it converted; make any other a default method");
    }
    TaggedType result = SenseNames.ofMethod(name, signature.result(), structures);
    Scope naming = new Scope(this, new ExtraInputs(List.of(), true, Set.of()));
    List<Variable> parameters = new ArrayList<>();
    List<Source> values = new ArrayList<>();
    for (Variable parameter : method.parameters()) {
      TaggedType type =
          values.isEmpty()
              ? SenseNames.ofMethod(parameter.name(), parameter.type(), structures)
              : structures.normal(parameter.type());
      String variable = values.isEmpty() ? "source" : naming.fresh(parameter.name());
      parameters.add(new Variable(variable, parameter.type()));
      boolean present = values.isEmpty() ? structures.of(type) != null : Primitive.of(type) == null;
      values.add(
          Source.root(
              "'" + parameter.name() + "' of " + name + "()",
              parameter.name(),
              type,
              new Expr.Name(variable),
              present));
    }
    Source source = values.get(0);
    Scope scope =
        new Scope(
            this, new ExtraInputs(values.subList(1, values.size()), true, propertiesOf(result)));
    Target target =
        new Target(
            "the result of " + name + "()",
            name + "(" + source.key + ")",
            source.key,
            "",
            result,
            null);
    Expr value =
        structures.constants(source.type) != null
                && structures.constants(result) != null
                && !method.renames().isEmpty()
                && method.omitted().isEmpty()
            ? EnumPairing.convert(source, target, method.renames(), scope)
            : byRules(source, target, method, scope);
    for (Source input : scope.inputs.all()) {
      if (!scope.inputs.isUsed(input)) {
        throw unused(input.name);
      }
    }
    return new MethodPlan(
        new Signature(name, parameters, signature.result(), signature.varargs(), List.of()),
        true,
        scope.finish(new Statement.Return(value)));
  }

  /** Converts as a method's {@code @Rename}s and {@code @Omit} say. */
  private static Expr byRules(Source from, Target to, AdapterMethod method, Scope scope) {
    scope.omitted.addAll(method.omitted());
    if (!method.omitted().isEmpty()) {
      // The names are checked even if no structure is made here.
      StructureBuilder.slots(to, scope);
    }
    RenamePaths.link(method.renames(), from, to, scope);
    if (scope.links.containsKey("") && !method.omitted().isEmpty()) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "a @Rename fills the whole of %s, so its @Omit has nothing to leave out".formatted(to),
          "move the @Omit to a @Describes mirror of " + to.type());
    }
    return scope.links.containsKey("")
        ? StructureBuilder.linked(to, scope)
        : Dispatcher.here(from, to, scope);
  }

  /** Whether a {@code @Rename} names a default method, which is then for that case alone. */
  boolean isVia(AdapterMethod method) {
    return method.isDefault() && vias.contains(method.name());
  }

  static Refusal unused(String input) {
    return new Refusal(
        Key.ADAPTER_DATA,
        "no conversion needs " + input,
        "remove it, or check its tags: data is a rotation or transform with @Maps, a Geoid, a LatLon, the instant at which a clock read zero, or is named after a property of the result");
  }

  Set<String> propertiesOf(TaggedType type) {
    TaggedType inner = Containers.innermost(type);
    Structure plain = structures.of(inner);
    Structure structure =
        plain != null && plain.writable().isEmpty()
            ? structures.toMake(inner, name -> true)
            : plain;
    return structure == null
        ? Set.of()
        : structure.writable().stream()
            .map(each -> Property.plain(each.name()))
            .collect(Collectors.toSet());
  }

  /** A call to the private method that converts such a source, and passes null on. */
  Expr callHelper(Source from, Target to, Scope caller) {
    return callHelper(from, to, null, caller);
  }

  /** The same, with the rules of a method that cannot itself be called. */
  Expr callHelper(Source from, Target to, @Nullable AdapterMethod rules, Scope caller) {
    ExtraInputs inputs = caller.inputs;
    boolean labelled = Containers.isContainer(from.type) || Containers.isContainer(to.type());
    Pair pair =
        new Pair(
            from.type,
            to.type(),
            labelled ? to.label() : "",
            inputs.all().isEmpty() ? null : inputs);
    if (unfinished.contains(pair)) {
      recursive.add(pair);
    } else if (!helpers.containsKey(pair)) {
      planHelper(pair, from, to, rules, inputs);
    }
    Helper helper = Objects.requireNonNull(helpers.get(pair));
    caller.mentioned.addAll(helper.inputs());
    return new Expr.Call(
        Expr.Name.THIS,
        helper.name(),
        Stream.concat(Stream.of(from), helper.inputs().stream()).map(Source::read).toList());
  }

  private void planHelper(
      Pair pair, Source from, Target to, @Nullable AdapterMethod rules, ExtraInputs inputs) {
    if (unfinished.size() >= MAX_DEPTH
        || helpers.size() >= MAX_HELPERS
        || (from.type + " " + to.type()).length() > MAX_TYPE_TEXT) {
      throw new Refusal(
          Key.ADAPTER_TYPE,
          "converting %s takes more than %d levels or %d nested conversions, or its type keeps growing"
              .formatted(from, MAX_DEPTH, MAX_HELPERS),
          "convert a part of it in a default method");
    }
    structures.requireVisible(from.type, from.name);
    structures.requireVisible(to.type(), to.name());
    String name = helperName(to.type());
    helpers.put(pair, new Helper(name, inputs.passed()));
    unfinished.add(pair);
    try {
      Scope scope = new Scope(this, inputs);
      scope.add(new Statement.ReturnIfNull(SOURCE));
      Target target =
          new Target(to.name(), to.label(), to.key(), rules == null ? null : "", to.type(), null);
      Source root = Source.root(from.name, from.key, from.type, SOURCE, true);
      Expr value =
          rules == null
              ? Dispatcher.here(root, target, scope)
              : byRules(root, target, rules, scope);
      List<Source> needed =
          inputs.passed().stream()
              .filter(input -> recursive.contains(pair) || scope.mentioned.contains(input))
              .toList();
      List<Variable> parameters = new ArrayList<>(List.of(new Variable("source", from.type)));
      needed.forEach(
          input -> parameters.add(new Variable(((Expr.Name) input.read()).name(), input.type)));
      helpers.put(pair, new Helper(name, needed));
      plans.add(
          new MethodPlan(
              new Signature(name, parameters, to.type(), false, List.of()),
              false,
              scope.finish(new Statement.Return(value))));
    } catch (Refusal refusal) {
      helpers.remove(pair);
      throw refusal;
    } finally {
      unfinished.remove(pair);
    }
  }

  private String helperName(TaggedType result) {
    TaggedType inner = Containers.innermost(result);
    String noun = inner.classId() == null ? inner.name() : inner.classId().simpleName();
    String holder =
        result.form() == Form.ARRAY
            ? "Array"
            : Containers.isContainer(result) ? result.requireClass().simpleName() : "";
    String stem = "to" + Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + holder;
    String name = stem;
    for (int i = 2; !names.add(name); i++) {
      name = stem + (Character.isDigit(stem.charAt(stem.length() - 1)) ? "_" : "") + i;
    }
    return name;
  }
}
