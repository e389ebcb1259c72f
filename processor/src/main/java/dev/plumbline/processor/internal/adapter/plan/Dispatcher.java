package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.Structure;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.List;

/** Chooses, from the types at its two ends, who plans a conversion. */
final class Dispatcher {
  private Dispatcher() {}

  /** Converts a nested value: by a method of the adapter, by a private method, or in place. */
  static Expr convert(Source from, Target to, Scope scope) {
    if (from.listed != null || scope.hasLinksBelow(to)) {
      return here(from, to, scope);
    }
    Expr custom = AdapterCalls.matching(from, to, scope);
    if (custom != null) {
      return custom;
    }
    boolean small =
        isCopy(from, to, scope)
            || Containers.isOptional(from.type)
            || Containers.isOptional(to.type())
            || Times.applies(from, to)
            || (!isComposite(from.type, scope) || !isComposite(to.type(), scope));
    return small ? here(from, to, scope) : scope.planner.callHelper(from, to, scope);
  }

  /** Converts a value in the method at hand. */
  static Expr here(Source from, Target to, Scope scope) {
    boolean renamed = scope.hasLinksBelow(to);
    if (Dimensions.isNumber(from.type) && Dimensions.isNumber(to.type())) {
      return Scalars.convert(from, to, scope);
    }
    boolean asDeclared = !renamed && scope.omittedFrom(to).isEmpty();
    if (asDeclared && isCopy(from, to, scope)) {
      return to.type().form() == Form.ARRAY
          ? from.unlessNull(from.read().call("clone"))
          : from.read();
    }
    if (Containers.isOptional(from.type) || Containers.isOptional(to.type())) {
      return Optionals.convert(from, to, scope);
    }
    Expr held = renamed ? null : HeldNumbers.convert(from, to, scope);
    if (held != null) {
      return held;
    }
    if (!renamed && Times.applies(from, to)) {
      return Times.convert(from, to, scope);
    }
    if (renamed && Containers.isIndexed(to.type())) {
      return StructureBuilder.byIndex(to, scope);
    }
    if (asDeclared
        && isComposite(from.type, scope)
        && !from.present
        && isComposite(to.type(), scope)) {
      return scope.planner.callHelper(from, to, scope);
    }
    if (!renamed && Covariances.applies(from, to, scope)) {
      return Covariances.convert(from, to, scope);
    }
    if (Containers.isContainer(to.type())) {
      return Sequences.convert(from, to, scope);
    }
    if (scope.structures().constants(from.type) != null
        && scope.structures().constants(to.type()) != null
        && !from.type.isSameType(to.type())) {
      return EnumPairing.convert(from, to, List.of(), scope);
    }
    if (scope.structures().of(to.type()) != null
        && (renamed
            || from.listed != null
            || Containers.isIndexed(from.type)
            || scope.structures().of(from.type) != null)) {
      Expr pose = renamed ? null : Poses.convert(from, to, scope);
      return pose != null ? pose : StructureBuilder.structure(from, to, scope);
    }
    WeekTimes.requireListed(from, to, scope);
    return Scalars.plain(from, to);
  }

  private static boolean isComposite(TaggedType type, Scope scope) {
    return Containers.isContainer(type)
        || scope.structures().of(type) != null
        || scope.structures().constants(type) != null;
  }

  /** Whether the value can be passed on, or for an array cloned, as it is. */
  private static boolean isCopy(Source from, Target to, Scope scope) {
    TaggedType source = from.type;
    TaggedType target = to.type();
    if (from.listed != null
        || (target.form() == Form.ARRAY && target.parts().get(0).form() == Form.ARRAY)) {
      return false;
    }
    boolean assignable =
        source.isSameType(target)
            || (scope.structures().isSubclass(source, target) && isAbstract(target, scope));
    TaggedType a = Containers.innermost(source);
    TaggedType b = Containers.innermost(target);
    boolean crossed =
        (a.tag(Facet.MAPS_TO) == null) != (b.tag(Facet.MAPS_TO) == null)
            && Scalars.framesDiffer(a, b);
    return assignable
        && !crossed
        && !Triangles.differ(a, b)
        && Conversions.meanTheSame(source, target);
  }

  private static boolean isAbstract(TaggedType type, Scope scope) {
    Structure structure = scope.structures().of(type);
    return structure == null || structure.obstacle() != null;
  }
}
