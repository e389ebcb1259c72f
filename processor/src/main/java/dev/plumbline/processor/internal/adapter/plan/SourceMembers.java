package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.Structure;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes a source apart, into its properties or elements. */
final class SourceMembers {
  private SourceMembers() {}

  static List<Source> of(Source source, Scope scope) {
    if (source.listed != null) {
      return source.listed;
    }
    if (Containers.isOptional(source.type)) {
      return of(Optionals.content(source), scope);
    }
    Structure structure = scope.structures().of(source.type);
    List<Source> members = new ArrayList<>();
    if (structure != null) {
      for (TaggedProperty slot :
          TaggedProperty.of(source.type, structure.readable(), scope.structures())) {
        String name = "'" + source.type.requireClass().simpleName() + "." + slot.name() + "'";
        members.add(
            source.member(
                name, slot.name(), slot.type(), slot.part(), () -> read(source, slot, scope)));
      }
    }
    return members;
  }

  private static Expr read(Source source, TaggedProperty slot, Scope scope) {
    Expr owner = scope.required(source);
    boolean device = owner.equals(WrapperPlanner.DELEGATE);
    owner = device ? owner : scope.let(source.type, source.key, owner);
    String member = slot.property().member();
    Expr value =
        slot.property().access() == Property.Access.FIELD
            ? new Expr.Field(owner, member)
            : owner.call(member);
    // A device may answer differently each time that it is asked.
    return device ? scope.let(slot.type(), slot.name(), value) : value;
  }

  static List<Source> siblings(Source source, Scope scope) {
    return source.parent == null ? List.of(source) : of(source.parent, scope);
  }

  /** The siblings that make one vector or rotation with a source, itself included. */
  static List<Source> group(Source source, Scope scope) {
    VectorPart part = source.part;
    return siblings(source, scope).stream()
        .filter(each -> part != null && part.goesWith(each.part))
        .toList();
  }

  static @Nullable Source withRole(List<Source> group, PartRole role) {
    return group.stream()
        .filter(each -> each.part != null && each.part.role() == role)
        .findFirst()
        .orElse(null);
  }

  /** One element of an array or list, which is checked to have it. */
  static Source element(Source array, int index, Scope scope) {
    return element(
        array,
        index,
        scope,
        held -> check("index", Expr.literal(index), length(array.type, held), array));
  }

  private static Source element(
      Source array, int index, Scope scope, Function<Expr, Expr> checked) {
    String key = "[" + index + "]";
    return array.member(
        "'" + array.name.replace("'", "") + key + "'",
        key,
        Containers.element(array.type),
        null,
        () -> {
          Expr held = scope.let(array.type, array.key, scope.required(array));
          Expr at = checked.apply(held);
          return array.type.form() == Form.ARRAY ? new Expr.Index(held, at) : held.call("get", at);
        });
  }

  /** An array or list as the x, y and z of one vector, which it is checked to be. */
  static Source asVector(Source array, int size, Scope scope) {
    List<Source> elements = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expr index = Expr.literal(i);
      Function<Expr, Expr> checked =
          held -> {
            scope.addOnce(
                new Statement.Do(
                    check("requireLength", length(array.type, held), Expr.literal(size), array)));
            return index;
          };
      elements.add(element(array, i, scope, checked));
    }
    return inOrder(array.name, array.parent, elements);
  }

  /** Two to four numbers as one vector or rotation. */
  static Source inOrder(String name, @Nullable Source parent, List<Source> values) {
    List<Source> listed = new ArrayList<>();
    for (VectorPart part : VectorPart.ofList(values, each -> each.part)) {
      Source value = values.get(listed.size());
      value = values.size() == 4 ? value.retagged(Rotations.pure(value.type)) : value;
      listed.add(value.listedAs(part.role().word(), part));
    }
    return Source.list(name, parent, listed);
  }

  static Expr length(TaggedType type, Expr sequence) {
    return type.form() == Form.ARRAY ? new Expr.Field(sequence, "length") : sequence.call("size");
  }

  private static Expr check(String method, Expr first, Expr second, Source array) {
    Expr name = new Expr.Text(array.name.replace("'", ""));
    return Expr.call(KnownTypes.ADAPTING, method, first, second, name);
  }

  /** The group of a value that has just one vector, or just one rotation; otherwise nothing. */
  static List<Source> soleGroup(Source whole, boolean rotation, Scope scope) {
    if (whole.type.isSameType(KnownTypes.MATRIX)) {
      return soleGroup(Rotations.ofMatrix(whole, scope), rotation, scope);
    }
    List<Source> parts =
        of(whole, scope).stream()
            .filter(each -> each.part != null && each.part.role().isRotation() == rotation)
            .toList();
    return parts.stream()
            .allMatch(each -> Objects.requireNonNull(each.part).goesWith(parts.get(0).part))
        ? parts
        : List.of();
  }

  /** A member of a whole from which the component with that role is worked out, if there is one. */
  static @Nullable Source component(Source whole, PartRole role, Scope scope) {
    if (Containers.isIndexed(whole.type) && Dimensions.isNumber(Containers.element(whole.type))) {
      if (role.isRotation()) {
        throw Rotations.unordered(whole.name, "from", whole.key);
      }
      return component(asVector(whole, 3, scope), role, scope);
    }
    List<Source> group = soleGroup(whole, role.isRotation(), scope);
    Source same = withRole(group, role);
    return same == null && role.isRotation() && !group.isEmpty() ? group.get(0) : same;
  }
}
