package dev.plumbline.processor.internal.adapter.plan;

import static java.util.Objects.requireNonNull;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.BuilderType;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Omissions;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Structure;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.convert.Operand;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a structure, property by property. */
final class StructureBuilder {
  private StructureBuilder() {}

  /** {@code from} is null if renames alone fill the target. */
  static Expr structure(@Nullable Source from, Target to, Scope scope) {
    if (from != null && to.type().isSameType(KnownTypes.MATRIX)) {
      return Dispatcher.here(from, to.as(KnownTypes.QUATERNION.withTags(to.type().tags())), scope)
          .call("toMatrix");
    }
    List<TaggedProperty> slots = slots(to, scope);
    List<Target> targets =
        slots.stream().map(slot -> to.member(slot.name(), slot.type(), slot.part())).toList();
    if (from != null
        && from.listed == null
        && !Containers.isIndexed(from.type)
        && !Times.isTime(from.type)) {
      Conversions.requireSameMeaning(
          asWhole(
              from.value(), SourceMembers.of(from, scope).stream().map(each -> each.type).toList()),
          asWhole(to.value(), slots.stream().map(TaggedProperty::type).toList()));
    }
    PropertyPairing pairing = new PropertyPairing(from, to, targets, scope);
    List<Expr> values = pairing.fillAll();
    BuilderType builder = requireNonNull(toMake(to, scope)).builder();
    if (builder != null) {
      return built(builder, slots, values, to, scope);
    }
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0;
        i < slots.size() && slots.get(i).property().access() == Property.Access.CONSTRUCTOR;
        i++) {
      arguments.add(new Expr.Noted(slots.get(i).name(), values.get(i)));
    }
    Expr made = new Expr.New(to.type(), arguments);
    if (arguments.size() == slots.size()) {
      return made;
    }
    Expr result =
        scope.declare(
            to.type(), to.path() == null || to.path().isEmpty() ? "result" : to.key(), made);
    for (int i = arguments.size(); i < slots.size(); i++) {
      Property property = slots.get(i).property();
      scope.add(
          property.access() == Property.Access.FIELD
              ? new Statement.Assign(new Expr.Field(result, property.member()), values.get(i))
              : new Statement.Do(result.call(property.member(), values.get(i))));
    }
    return result;
  }

  private static Expr built(
      BuilderType builder, List<TaggedProperty> slots, List<Expr> values, Target to, Scope scope) {
    String factory = builder.factory();
    Expr held =
        scope.declare(
            builder.type(),
            "builder",
            factory == null
                ? new Expr.New(builder.type(), List.of())
                : Expr.call(to.type().withParts(List.of()), factory));
    for (int i = 0; i < slots.size(); i++) {
      Property property = slots.get(i).property();
      boolean optional = property.access() == Property.Access.CHAINED_IF_PRESENT;
      Expr value =
          optional ? scope.declare(property.type(), property.name(), values.get(i)) : values.get(i);
      Expr call = held.call(property.member(), value);
      // A builder may be immutable, and return a changed copy.
      Statement set =
          property.access() == Property.Access.METHOD
              ? new Statement.Do(call)
              : new Statement.Assign(held, call);
      scope.add(optional ? new Statement.UnlessNull(value, set) : set);
    }
    return held.call("build");
  }

  private static List<String> omitted(Target to, Scope scope) {
    return Stream.concat(
            scope.omittedFrom(to).stream(), scope.structures().omitted(to.type()).stream())
        .toList();
  }

  private static @Nullable Structure toMake(Target to, Scope scope) {
    List<String> omitted = omitted(to, scope);
    return scope
        .structures()
        .toMake(
            to.type(),
            name -> !PropertyNames.matching(omitted, Function.identity(), name).isEmpty());
  }

  /** The properties that make a target, less those left out; none if it is not a structure. */
  static List<TaggedProperty> slots(Target to, Scope scope) {
    Structure structure = toMake(to, scope);
    List<TaggedProperty> all = structure == null ? List.of() : all(structure, to, scope);
    List<String> names = all.stream().map(TaggedProperty::name).toList();
    scope.omittedFrom(to).forEach(name -> Omissions.require(name, names, to.type()));
    List<TaggedProperty> slots = new ArrayList<>(all);
    for (String name : omitted(to, scope)) {
      for (TaggedProperty slot : PropertyNames.matching(all, TaggedProperty::name, name)) {
        slots.remove(slot);
        if (slot.property().access() == Property.Access.CONSTRUCTOR || slots.isEmpty()) {
          throw new Refusal(
              Key.ADAPTER_RENAME,
              "'%s' cannot be left out of %s: %s"
                  .formatted(
                      name,
                      to.type(),
                      slot.property().access() == Property.Access.CONSTRUCTOR
                          ? "its constructor needs a value"
                          : "nothing would be filled"),
              "compute it with @Rename(via = \"...\"), or make the %s in a default method"
                  .formatted(to.type()));
        }
      }
    }
    return slots;
  }

  private static List<TaggedProperty> all(Structure structure, Target to, Scope scope) {
    scope.structures().requireVisible(to.type(), to.name());
    if (structure.obstacle() != null) {
      throw new Refusal(
          Key.ADAPTER_TYPE,
          "%s is a %s, which cannot be made: %s".formatted(to, to.type(), structure.obstacle()),
          structure.builder() != null
              ? "leave out what is not to be set with @Omit, or make it in a default method"
              : "make it in a default method, or name its constructor's parameters with `%s constructor(...)` in a @Describes mirror; @Omit passes over a setter"
                  .formatted(to.type()));
    }
    return TaggedProperty.of(to.type(), structure.writable(), scope.structures());
  }

  /**
   * A structure with the tags that must hold for it as a whole: not its frames, which its
   * properties take over, nor a unit or epoch that they repeat or, as in {@code $U/s}, build on.
   */
  private static Operand asWhole(Operand whole, List<TaggedType> properties) {
    Tags tags = Tags.NONE.orElse(Facet.KIND, whole.tag(Facet.KIND));
    for (Facet facet : List.of(Facet.UNIT, Facet.EPOCH)) {
      String text = whole.tag(facet);
      boolean repeated =
          properties.stream()
              .map(type -> Containers.innermost(type).tag(facet))
              .anyMatch(own -> own != null && (own.equals(text) || own.contains("(" + text + ")")));
      tags = repeated ? tags : tags.orElse(facet, text);
    }
    return new Operand(whole.name(), whole.type().withTags(tags).withParts(List.of()));
  }

  /** A target that a {@code @Rename} names. */
  static Expr linked(Target to, Scope scope) {
    RenameLink link = Objects.requireNonNull(scope.links.get(to.path()));
    Source from = link.source();
    if (link.role() == null) {
      Vectors.requireAsRenamed(from, to);
      return scope.convert(from, to);
    }
    Source component = SourceMembers.component(from, link.role(), scope);
    if (component == null) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "%s has no %s for %s".formatted(from, link.role().word(), to),
          "pair a list with a vector or rotation that has as many components");
    }
    return scope.convert(component, to.withPart(new VectorPart(link.role(), "")));
  }

  /** An array or list whose elements are each named by a {@code @Rename}. */
  static Expr byIndex(Target to, Scope scope) {
    List<Expr> elements = new ArrayList<>();
    long named =
        scope.links.keySet().stream().filter(path -> path.startsWith(to.path() + "[")).count();
    while (elements.size() < named) {
      Target element = to.member("[" + elements.size() + "]", Containers.element(to.type()), null);
      if (!scope.links.containsKey(element.path())) {
        throw new Refusal(
            Key.ADAPTER_MISSING,
            "nothing fills " + element,
            "name every element up to the last in a @Rename");
      }
      elements.add(linked(element, scope));
    }
    return Sequences.of(to, elements);
  }
}
