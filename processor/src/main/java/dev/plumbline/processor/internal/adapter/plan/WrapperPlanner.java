package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.AdapterMethod;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Renaming;
import dev.plumbline.processor.internal.adapter.read.Signature;
import dev.plumbline.processor.internal.adapter.read.Structures;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Plans a wrapper: the methods of a standard interface, as calls to a vendor's class. */
final class WrapperPlanner {
  /** The field that holds the vendor's instance. */
  static final String FIELD = "delegate";

  static final Expr DELEGATE = new Expr.Field(Expr.Name.THIS, FIELD);

  private final Planner planner;
  private final Structures structures;
  private final TaggedType vendor;
  private final List<AdapterMethod> standard;
  private final ExtraInputs inputs;

  /** {@code suppliers} are the adapter's own methods that take nothing and give extra inputs. */
  WrapperPlanner(
      Planner planner,
      TaggedType vendor,
      List<AdapterMethod> standard,
      List<AdapterMethod> suppliers) {
    this.planner = planner;
    this.structures = planner.structures;
    this.vendor = structures.normal(vendor);
    this.standard = standard;
    List<Source> all = new ArrayList<>();
    for (AdapterMethod method : suppliers) {
      TaggedType type = structures.normal(method.signature().requireResult());
      all.add(
          Source.root(
              method.name() + "()",
              method.name(),
              type,
              Expr.Name.THIS.call(method.name()),
              Primitive.of(type) == null));
    }
    this.inputs =
        new ExtraInputs(
            all,
            false,
            standard.stream()
                .map(each -> Property.plain(Property.readBy(each.name())))
                .collect(Collectors.toSet()));
  }

  /** Refuses a value that the constructor would take for nothing, once all methods are planned. */
  void requireUsed(AdapterMethod supplier) {
    if (inputs.all().stream()
        .noneMatch(input -> input.key.equals(supplier.name()) && inputs.isUsed(input))) {
      throw Planner.unused(supplier.name() + "()");
    }
  }

  /** Plans one method of the standard interface, given the {@code @Rename}s that name it. */
  MethodPlan plan(AdapterMethod method, List<Renaming> renames) {
    Scope scope = new Scope(planner, inputs);
    Source device = Source.root("the wrapped " + vendor, FIELD, vendor, DELEGATE, true);
    if (method.parameters().isEmpty() && method.signature().result() != null) {
      List<Target> getters = getters();
      Target result =
          getters.stream()
              .filter(each -> each.label().equals(method.name() + "()"))
              .findFirst()
              .orElseThrow();
      if (candidates(method, renames).stream().allMatch(each -> each.thrown().isEmpty())) {
        RenamePaths.link(renames, device, result, scope);
        PropertyPairing pairing = new PropertyPairing(device, result, getters, scope);
        if (pairing.canFill(result)) {
          return new MethodPlan(
              method.signature(), true, scope.finish(new Statement.Return(pairing.fill(result))));
        }
      }
    }
    return call(method, counterpart(method, renames), scope);
  }

  /** The methods that take nothing, as the properties of one structure. */
  private List<Target> getters() {
    List<AdapterMethod> methods =
        standard.stream()
            .filter(each -> each.parameters().isEmpty() && each.signature().result() != null)
            .toList();
    Function<AdapterMethod, Variable> property =
        each -> new Variable(Property.readBy(each.name()), each.signature().requireResult());
    List<Variable> all = normal(methods.stream().map(property).toList());
    List<Target> targets = new ArrayList<>();
    for (Variable each : all) {
      String label = methods.get(targets.size()).name() + "()";
      VectorPart part = VectorPart.of(each, all);
      targets.add(new Target("the result of " + label, label, each.name(), "", each.type(), part));
    }
    return targets;
  }

  private List<Signature> candidates(AdapterMethod method, List<Renaming> renames) {
    String name = renames.isEmpty() ? method.name() : renames.get(0).from();
    int count = method.parameters().size();
    List<Signature> all =
        structures.members(vendor).methods().stream()
            .filter(each -> each.parameters().size() == count)
            .toList();
    Function<String, String> property = count == 0 ? Property::readBy : Property::writtenBy;
    List<Signature> named = PropertyNames.matching(all, Signature::name, name);
    return !named.isEmpty()
        ? named
        : PropertyNames.matching(all, each -> property.apply(each.name()), property.apply(name));
  }

  private Signature counterpart(AdapterMethod method, List<Renaming> renames) {
    if (renames.size() > 1
        || renames.stream().anyMatch(each -> !each.to().isEmpty() || !each.via().isEmpty())) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "a @Rename of " + method.name() + "() can only name the vendor's method",
          "declare a method that converts the argument or result, and put the @Rename there");
    }
    List<Signature> found = candidates(method, renames);
    List<Signature> exact =
        found.stream().filter(each -> each.takesTheSame(method.signature())).toList();
    if (found.size() != 1 && exact.size() != 1) {
      throw refusal(
          found.isEmpty()
              ? "%s has no method or property for %s".formatted(vendor, method.signature())
              : "%s could each stand for %s"
                  .formatted(
                      PropertyNames.quoted(found.stream().map(Signature::toString)),
                      method.signature()),
          (found.isEmpty()
                  ? "add @Rename(from = \"...\", to = \"%s\") to the adapter, or "
                      .formatted(method.name())
                  : "")
              + "implement it in a default method");
    }
    Signature callee = found.size() == 1 ? found.get(0) : exact.get(0);
    for (TaggedType thrown : callee.thrown()) {
      if (method.signature().thrown().stream()
          .noneMatch(each -> structures.isSubclass(thrown, each))) {
        throw refusal(
            "%s of %s throws %s, which %s does not declare"
                .formatted(callee, vendor, thrown, method.signature()),
            "declare it in the standard interface, or catch it in a default method");
      }
    }
    if (callee.result() == null && method.signature().result() != null) {
      throw refusal(
          "%s of %s returns nothing, but %s has a result"
              .formatted(callee, vendor, method.signature()),
          "implement it in a default method");
    }
    return callee;
  }

  private MethodPlan call(AdapterMethod method, Signature callee, Scope scope) {
    List<Variable> own = normal(namedBy(method));
    List<Variable> theirs = normal(callee.parameters());
    List<Variable> parameters =
        method.parameters().stream()
            .map(each -> new Variable(scope.fresh(each.name()), each.type()))
            .toList();
    List<Source> sources = new ArrayList<>();
    for (Variable each : own) {
      String name = "'" + each.name() + "' of " + method.name() + "()";
      Expr value = new Expr.Name(parameters.get(sources.size()).name());
      Source argument = Source.root(name, each.name(), each.type(), value, false);
      sources.add(argument.listedAs(each.name(), VectorPart.of(each, own)));
    }
    sources = SourceMembers.of(Source.list("the arguments", null, sources), scope);
    List<String> names = own.stream().map(Variable::name).toList();
    boolean sameNames =
        theirs.stream().map(Variable::name).allMatch(names::contains)
            && names.stream().noneMatch(name -> name.matches("arg\\d+"));
    List<Expr> arguments = new ArrayList<>();
    for (Variable parameter : theirs) {
      Source source = sources.get(sameNames ? names.indexOf(parameter.name()) : arguments.size());
      String name =
          "parameter %d of %s.%s()".formatted(arguments.size() + 1, vendor, callee.name());
      String label = method.name() + "(" + source.key + ")";
      VectorPart part = VectorPart.of(parameter, theirs);
      Target target = new Target(name, label, source.key, null, parameter.type(), part);
      arguments.add(scope.convert(source, target));
    }
    Expr call = new Expr.Call(DELEGATE, callee.name(), arguments);
    Signature signature = method.signature().with(parameters, method.signature().result());
    if (signature.result() == null) {
      return new MethodPlan(signature, true, scope.finish(new Statement.Do(call)));
    }
    TaggedType type = SenseNames.ofMethod(callee.name(), callee.requireResult(), structures);
    String origin = "the result of " + vendor + "." + callee.name() + "()";
    Source result = Source.root(origin, "result", type, scope.let(type, "result", call), false);
    String label = method.name() + "()";
    TaggedType wanted = SenseNames.ofMethod(method.name(), signature.result(), structures);
    Target target = new Target("the result of " + label, label, "result", null, wanted, null);
    return new MethodPlan(
        signature, true, scope.finish(new Statement.Return(scope.convert(result, target))));
  }

  /** A method's parameters. What {@code setTolerance(value)} takes is a tolerance. */
  private List<Variable> namedBy(AdapterMethod method) {
    List<Variable> all = new ArrayList<>(method.parameters());
    if (method.name().startsWith("set")) {
      all.replaceAll(
          each -> each.withType(SenseNames.ofMethod(method.name(), each.type(), structures)));
    }
    return all;
  }

  private List<Variable> normal(List<Variable> variables) {
    List<Variable> all =
        variables.stream()
            .map(each -> SenseNames.named(each.name(), each.type(), structures))
            .toList();
    return all.stream().map(each -> each.withType(CompassNames.directed(each, all))).toList();
  }

  private static Refusal refusal(String problem, String remedy) {
    return new Refusal(Key.ADAPTER_WRAPPER, problem, remedy);
  }
}
