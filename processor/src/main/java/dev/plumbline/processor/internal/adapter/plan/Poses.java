package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts a pose, a position with a rotation, where that cannot be done part by part: when it is
 * inverted, is moved to another point of the body, or is RRFC 4's.
 */
final class Poses {
  private static final Set<String> POSITIONS = Set.of("position", "origin", "translation");
  private static final Set<String> ROTATIONS = Set.of("rotation", "attitude", "orientation");
  private static final TaggedType REP103 = transform(Frames.FLU, Frames.ENU);

  private Poses() {}

  static boolean isPosition(String name) {
    return POSITIONS.contains(name);
  }

  private static boolean isPose(List<String> names) {
    return names.size() == 2
        && names.stream().anyMatch(POSITIONS::contains)
        && names.stream().anyMatch(ROTATIONS::contains);
  }

  /** The rotation of a pose; null for anything else. */
  static @Nullable Source rotationOf(Source pose, Scope scope) {
    List<Source> members = SourceMembers.of(pose, scope);
    return isPose(members.stream().map(each -> each.key).toList())
        ? members.stream().filter(each -> ROTATIONS.contains(each.key)).findFirst().orElseThrow()
        : null;
  }

  static boolean hasPositionBeside(Source component, Scope scope) {
    return Stream.of(component, Objects.requireNonNullElse(component.parent, component))
        .flatMap(each -> SourceMembers.siblings(each, scope).stream())
        .anyMatch(
            each -> isPosition(each.key) || (each.part != null && Dimensions.isLength(each.type)));
  }

  /** Between two poses, the part that has another word for the same thing. */
  static @Nullable Source match(Target to, List<Target> targets, List<Source> members) {
    if (!isPose(targets.stream().map(Target::key).toList())
        || !isPose(members.stream().map(each -> each.key).toList())) {
      return null;
    }
    return members.stream()
        .filter(each -> isPosition(each.key) == isPosition(to.key()))
        .findFirst()
        .orElseThrow();
  }

  /** Null if the two are not poses, or convert part by part. */
  static @Nullable Expr convert(Source from, Target to, Scope scope) {
    Source rotation = rotationOf(from, scope);
    if (rotation != null && to.type().isSameType(KnownTypes.RRFC4_POSE)) {
      return Expr.call(KnownTypes.RRFC4_POSE, "project", scope.convert(from, to.step(REP103)));
    }
    boolean planar = from.type.isSameType(KnownTypes.RRFC4_POSE);
    List<TaggedProperty> slots =
        rotation != null || planar ? StructureBuilder.slots(to, scope) : List.of();
    if (!isPose(slots.stream().map(TaggedProperty::name).toList())) {
      return null;
    }
    if (rotation == null) {
      return Dispatcher.here(from.made(REP103, from.read().call("toRep103")), to, scope);
    }
    TaggedType wanted =
        slots.stream()
            .filter(slot -> ROTATIONS.contains(slot.name()))
            .findFirst()
            .orElseThrow()
            .type();
    String body = rotation.tag(Facet.MAPS_FROM);
    String world = rotation.tag(Facet.MAPS_TO);
    String newBody = wanted.tag(Facet.MAPS_FROM);
    if (body == null || world == null || newBody == null) {
      return null;
    }
    String problem = Dimensions.frameMismatch(from, rotation.type, to, wanted);
    if (Rotations.isInverse(rotation.type, wanted, problem)) {
      Expr inverse = scope.convert(from, to.step(transform(body, world))).call("inverse");
      return Dispatcher.here(from.made(transform(world, body), inverse), to, scope);
    }
    FramePath mounting = FramePath.between(newBody, body, problem, KnownTypes.TRANSFORM, scope);
    if (!mounting.shifts()) {
      return null;
    }
    Expr pose = turned(scope.convert(from, to.step(transform(body, world))), mounting.last());
    for (int i = mounting.legs().size() - 1; i >= 0; i--) {
      FramePath.Leg leg = mounting.legs().get(i);
      pose =
          turned(
              pose.call("compose", leg.shifts() ? leg.value(scope) : aboutOrigin(leg.value(scope))),
              leg.before());
    }
    return Dispatcher.here(from.made(transform(newBody, world), pose), to, scope);
  }

  private static Expr turned(Expr pose, Axes axes) {
    return axes.equals(Axes.SAME)
        ? pose
        : pose.call("compose", aboutOrigin(QuaternionAxisChange.constant(axes)));
  }

  private static Expr aboutOrigin(Expr rotation) {
    return new Expr.New(
        KnownTypes.TRANSFORM,
        List.of(rotation, new Expr.Field(new Expr.Type(KnownTypes.POINT), "ORIGIN")));
  }

  private static TaggedType transform(String from, String to) {
    return KnownTypes.TRANSFORM.with(Facet.MAPS_FROM, from).with(Facet.MAPS_TO, to);
  }
}
