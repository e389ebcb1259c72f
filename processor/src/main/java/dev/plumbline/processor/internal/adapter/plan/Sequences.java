package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Fills arrays, collections and maps. */
final class Sequences {
  private Sequences() {}

  static Expr convert(Source from, Target to, Scope scope) {
    if (Containers.isMap(from.type) && Containers.isMap(to.type())) {
      return map(from, to, scope);
    }
    TaggedType element = Containers.element(to.type());
    boolean numbers = Containers.isIndexed(to.type()) && Dimensions.isNumber(element);
    if (numbers
        && Containers.isIndexed(from.type)
        && Scalars.framesDiffer(Containers.element(from.type), element)) {
      if (element.tag(Facet.MAPS_TO) != null
          || Containers.element(from.type).tag(Facet.MAPS_TO) != null) {
        throw Rotations.unordered(from.name, "from", from.key);
      }
      return components(SourceMembers.asVector(from, 3, scope), to, scope);
    }
    if (Containers.isSequence(from.type) && Containers.isSequence(to.type())) {
      return each(from, to, scope);
    }
    return numbers ? components(from, to, scope) : Scalars.plain(from, to);
  }

  /** A vector, or a list in its own order, as an array. */
  private static Expr components(Source from, Target to, Scope scope) {
    if (from.listed == null && !SourceMembers.soleGroup(from, true, scope).isEmpty()) {
      throw Rotations.unordered(to.name(), "to", to.key());
    }
    List<Source> group =
        SourceMembers.soleGroup(from, false, scope).stream()
            .sorted(Comparator.comparing(each -> Objects.requireNonNull(each.part).role()))
            .toList();
    boolean rotation = from.listed != null && group.isEmpty();
    List<Source> values = rotation ? SourceMembers.of(from, scope) : group;
    if (values.size() < 2) {
      return Scalars.plain(from, to);
    }
    List<Expr> elements = new ArrayList<>();
    for (Source value : values) {
      Target element =
          to.member("[" + elements.size() + "]", Containers.element(to.type()), value.part);
      elements.add(scope.convert(value, element));
    }
    return of(to, elements);
  }

  static Expr of(Target to, List<Expr> elements) {
    return to.type().form() == Form.ARRAY
        ? new Expr.ArrayOf(to.type(), elements)
        : new Expr.New(
            made("ArrayList", to.type()),
            List.of(
                new Expr.Call(
                    new Expr.Type(KnownTypes.named("java.util", "Arrays")), "asList", elements)));
  }

  private static Expr each(Source from, Target to, Scope scope) {
    Expr items = scope.let(from.type, from.key, from.read());
    Expr size = SourceMembers.length(from.type, items);
    boolean array = to.type().form() == Form.ARRAY;
    TaggedType type =
        array
            ? to.type()
            : made(Containers.isSet(to.type()) ? "LinkedHashSet" : "ArrayList", to.type());
    Expr result =
        scope.declare(
            type,
            "result",
            array ? new Expr.EmptyArray(type, size) : new Expr.New(type, List.of(size)));
    String count =
        array ? ((Expr.Name) scope.declare(KnownTypes.INT, "count", Expr.literal(0))).name() : "";
    String item = scope.fresh("item");
    TaggedType element = Containers.element(from.type);
    List<Statement> body =
        scope.block(
            () -> {
              Expr value = inside(from, new Expr.Name(item), to, scope);
              scope.add(
                  array
                      ? new Statement.Assign(
                          new Expr.Index(result, Expr.literal(count + "++")), value)
                      : new Statement.Do(result.call("add", value)));
            });
    scope.add(new Statement.Each(element, item, items, body));
    return result;
  }

  private static Expr map(Source from, Target to, Scope scope) {
    TaggedType key = Containers.bound(from.type.parts().get(0));
    TaggedType otherKey = Containers.bound(to.type().parts().get(0));
    // Converted keys could collide, and an entry would be lost.
    if (!key.isSameType(otherKey) || !Conversions.meanTheSame(key, otherKey)) {
      throw new Refusal(
          Key.ADAPTER_TYPE,
          "the keys of %s and %s differ in type or tags".formatted(from, to),
          "only a map's values convert: make the keys agree, or convert it in a default method");
    }
    TaggedType type = made("LinkedHashMap", to.type());
    Expr result = scope.declare(type, "result", new Expr.New(type, List.of()));
    Expr.Name entry = new Expr.Name(scope.fresh("entry"));
    List<Statement> body =
        scope.block(
            () -> {
              Expr value = inside(from, entry.call("getValue"), to, scope);
              scope.add(new Statement.Do(result.call("put", entry.call("getKey"), value)));
            });
    TaggedType entries = KnownTypes.named("java.util", "Map", "Entry").withParts(from.type.parts());
    scope.add(new Statement.Each(entries, entry.name(), from.read().call("entrySet"), body));
    return result;
  }

  private static Expr inside(Source from, Expr value, Target to, Scope scope) {
    TaggedType wanted = Containers.element(to.type());
    return scope.convert(
        Source.root("an element of " + from, from.key, Containers.element(from.type), value, false),
        new Target("an element of " + to, to.label(), from.key, null, wanted, null));
  }

  private static TaggedType made(String simpleName, TaggedType declared) {
    return KnownTypes.named("java.util", simpleName)
        .withParts(declared.parts().stream().map(Containers::bound).toList());
  }
}
