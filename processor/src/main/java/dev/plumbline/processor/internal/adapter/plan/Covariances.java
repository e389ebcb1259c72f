package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Structure;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Converts covariances, as the runtime's types or as arrays, by way of their entries. */
final class Covariances {
  private Covariances() {}

  static boolean applies(Source from, Target to, Scope scope) {
    if (Stream.of(from.type, to.type())
        .anyMatch(
            type ->
                isMatrix(type)
                    || (isArray(type) && Triangles.isTriangle(Containers.element(type))))) {
      return holdsEntries(from.type, scope) && holdsEntries(to.type(), scope);
    }
    return isArray(from.type)
        && isArray(to.type())
        && Stream.of(from.type, to.type()).anyMatch(type -> isEntry(Containers.element(type)));
  }

  /** Whether a number is tagged as an entry of a whole matrix or of a triangle. */
  static boolean isEntry(TaggedType type) {
    return Kinds.COVARIANCE.equals(type.tag(Facet.KIND)) || Triangles.isTriangle(type);
  }

  static boolean isMatrix(TaggedType type) {
    return Stream.of(KnownTypes.COVARIANCE3, KnownTypes.COVARIANCE6, KnownTypes.EULER_COVARIANCE)
        .anyMatch(type::isSameType);
  }

  private static boolean isArray(TaggedType type) {
    return Containers.isIndexed(type) && Dimensions.isNumber(Containers.element(type));
  }

  /** A matrix, an array, or a structure of nothing but an array. */
  private static boolean holdsEntries(TaggedType type, Scope scope) {
    Structure structure = scope.structures().of(type);
    return isMatrix(type)
        || isArray(type)
        || (structure != null
            && structure.readable().size() == 1
            && isArray(structure.readable().get(0).type()));
  }

  static Expr convert(Source from, Target to, Scope scope) {
    if (!isMatrix(from.type) && !isArray(from.type)) {
      return scope.convert(SourceMembers.of(from, scope).get(0), to);
    }
    if (!isMatrix(to.type()) && !isArray(to.type())) {
      List<Source> sole =
          StructureBuilder.slots(to, scope).stream()
              .limit(1)
              .map(slot -> from.listedAs(slot.name(), null))
              .toList();
      return StructureBuilder.structure(Source.list(from.name, null, sole), to, scope);
    }
    if (isMatrix(from.type) && isMatrix(to.type()) && !from.type.isSameType(to.type())) {
      return Scalars.plain(from, to);
    }
    TaggedType source = entry(from.type);
    TaggedType target = entry(to.type());
    Triangles.requireLayout(from, to);
    TaggedType doubles = KnownTypes.arrayOf(Dimensions.doubleIn(target));
    Source raw =
        isMatrix(from.type)
            ? from.made(KnownTypes.arrayOf(bare(source)), from.read().call("toRowMajor"))
            : from.retagged(from.type.withParts(List.of(bare(source))));
    boolean scaled =
        !Conversions.meanTheSame(Dimensions.doubleIn(source), Dimensions.doubleIn(target));
    TaggedType unscaled = KnownTypes.arrayOf(Dimensions.doubleIn(source));
    Expr entries = raw.type.equals(unscaled) ? raw.read() : scope.convert(raw, to.step(unscaled));
    entries = Triangles.reshaped("fromTriangle", entries, source, to);
    if (scaled) {
      Expr given = scope.let(unscaled, "given", entries);
      entries =
          Expr.call(
              KnownTypes.ENTRIES,
              "unlessMarked",
              given,
              scope.convert(from.made(unscaled, given), to.step(doubles)));
    }
    String problem = Dimensions.frameMismatch(from, source, to, target);
    boolean turns = Scalars.framesDiffer(source, target);
    if (scaled
        || (turns
            && Stream.of(source, target)
                .anyMatch(type -> Frames.RRFC4.equals(type.tag(Facet.FRAME))))) {
      entries = requireThree(entries, from, to);
    }
    if (turns) {
      entries =
          source.tag(Facet.FRAME) != null && target.tag(Facet.FRAME) != null
              ? turned(entries, source, target, problem, to, scope)
              : ofEulerPose(entries, from, to, problem);
    }
    if (isMatrix(to.type())) {
      return Expr.call(to.type(), "fromRowMajor", entries);
    }
    entries = Triangles.reshaped("toTriangle", entries, target, to);
    Target array = to.step(to.type().withParts(List.of(bare(target))));
    boolean fresh = turns || Triangles.isTriangle(source) || Triangles.isTriangle(target);
    return fresh && array.type().equals(doubles)
        ? entries
        : scope.convert(from.made(doubles, entries), array);
  }

  /** The tags of a covariance's entries. The runtime's types are tagged as their vectors are. */
  private static TaggedType entry(TaggedType type) {
    if (!isMatrix(type)) {
      return Containers.element(type);
    }
    String unit = type.tag(Facet.UNIT);
    return KnownTypes.DOUBLE
        .withTags(type.tags())
        .with(Facet.UNIT, unit == null ? null : "(" + unit + ")^2");
  }

  private static TaggedType bare(TaggedType entry) {
    return Dimensions.frameless(entry).without(Facet.KIND).withTagsOnly();
  }

  /** The blocks of a 6×6 matrix have different units, and its angles do not reflect. */
  private static Expr requireThree(Expr entries, Source from, Target to) {
    if (Stream.of(from.type, to.type())
        .anyMatch(type -> isMatrix(type) && !type.isSameType(KnownTypes.COVARIANCE3))) {
      throw new Refusal(
          Key.ADAPTER_UNIT,
          "%s and %s are 6×6, whose blocks do not scale or reflect alike".formatted(from, to),
          "give both one unit and right-handed frames, or convert it in a default method");
    }
    return Expr.call(KnownTypes.ENTRIES, "ofThreeAxes", entries, to.text());
  }

  private static Expr turned(
      Expr entries, TaggedType from, TaggedType target, String problem, Target to, Scope scope) {
    FramePath path =
        FramePath.between(
            Objects.requireNonNull(from.tag(Facet.FRAME)),
            Objects.requireNonNull(target.tag(Facet.FRAME)),
            problem,
            KnownTypes.QUATERNION,
            scope);
    Axes axes = path.last();
    return path.isFixed()
        ? Expr.call(
            KnownTypes.ENTRIES,
            "swapped",
            entries,
            Expr.literal(axes.x()),
            Expr.literal(axes.y()),
            Expr.literal(axes.z()),
            to.text())
        : Expr.call(KnownTypes.ENTRIES, "rotated", entries, path.rotation(scope), to.text());
  }

  /** Errors of roll, pitch and yaw only swap and change sign between these two conventions. */
  private static Expr ofEulerPose(Expr entries, Source from, Target to, String problem) {
    TaggedType drdc =
        KnownTypes.DOUBLE.with(Facet.MAPS_FROM, Frames.L).with(Facet.MAPS_TO, Frames.NED);
    TaggedType ros =
        KnownTypes.DOUBLE.with(Facet.MAPS_FROM, Frames.FLU).with(Facet.MAPS_TO, Frames.ENU);
    TaggedType source = entry(from.type);
    TaggedType target = entry(to.type());
    boolean toRos = !Scalars.framesDiffer(source, drdc) && !Scalars.framesDiffer(target, ros);
    boolean toDrdc = !Scalars.framesDiffer(source, ros) && !Scalars.framesDiffer(target, drdc);
    boolean euler =
        from.type.isSameType(KnownTypes.EULER_COVARIANCE)
            || to.type().isSameType(KnownTypes.EULER_COVARIANCE);
    if (!euler
        || source.tag(Facet.MAPS_TO) == null
        || target.tag(Facet.MAPS_TO) == null
        || !(toRos || toDrdc)) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem,
          "tag errors on a frame's axes with @Frame; an EulerCovariance converts only between L to NED and FLU to ENU");
    }
    return Expr.call(
            KnownTypes.REP103,
            toRos ? "fromDrdc" : "toDrdc",
            Expr.call(KnownTypes.EULER_COVARIANCE, "fromRowMajor", entries))
        .call("toRowMajor");
  }
}
