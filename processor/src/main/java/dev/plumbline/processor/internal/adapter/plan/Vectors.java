package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.convert.Operand;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out one component of a vector on other axes, from the source's sibling components. */
final class Vectors {
  private Vectors() {}

  static boolean applies(Source from, Target to) {
    if (Scalars.framesDiffer(from.type, to.type())) {
      return true;
    }
    boolean fromAxis = from.part != null && from.tag(Facet.FRAME) != null;
    boolean toAxis = to.part() != null && to.tag(Facet.FRAME) != null;
    boolean fromKind = AxisDirections.isDirected(from.type);
    boolean toKind = AxisDirections.isDirected(to.type());
    if (fromKind && toKind) {
      return !AxisDirections.onOneLine(from.type, to.type())
          && from.part != null
          && to.part() != null;
    }
    return (fromKind && toAxis) || (toKind && fromAxis);
  }

  static Expr component(Source from, Target to, Scope scope) {
    if (isPlanarAngle(from, to)) {
      return Scalars.frameless(from, to);
    }
    AxisDirections.Along source = along(from, to);
    AxisDirections.Along target = along(to, from);
    if (source == null || target == null) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          "%s, and nothing says which axis %s lies along"
              .formatted(problem(from, to), source == null ? from : to),
          "name a vector's components x, y, z, list them in a @Rename, or give them kinds such as NORTH; tag a lone yaw @Kind(HEADING) or @Kind(YAW_ENU); tag a whole rotation with @Maps; for a number with no direction, use @Rename(via = \"...\")");
    }
    boolean point = isIn(KnownTypes.POINT, from, to);
    FramePath path =
        FramePath.between(
            source.frame(),
            target.frame(),
            problem(from, to),
            point ? KnownTypes.TRANSFORM : KnownTypes.QUATERNION,
            scope);
    int axis = path.last().source(target.axis());
    int sign = target.sign() * path.last().sign(target.axis());
    Sense sense = Sense.of(from.type, to.type());
    // The temperature of the gyro on an axis follows that axis, but has no direction.
    boolean undirected =
        Dimensions.isAnyOf(from.type, "K", "s")
            && !AxisDirections.isDirected(from.type)
            && !AxisDirections.isDirected(to.type());
    if ((sense.isSpread() || undirected) && !path.isFixed()) {
      throw RelativeValues.mixed(from, to);
    }
    if ((sense == Sense.UNCLEAR || sense == Sense.LIMIT) && !path.isFixed()) {
      throw Sense.doubt(from, to);
    }
    if (!path.isFixed()) {
      return turned(from, to, path, axis, sign, scope);
    }
    if (Dimensions.hasAngle(from.type)
        && source.frame().equals(Frames.RRFC4) != target.frame().equals(Frames.RRFC4)
        && axis != 2) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem(from, to) + ", and RRFC 4 has angles about z only",
          "convert it in a default method");
    }
    Source sibling = sibling(from, to, axis, scope);
    sign *= Objects.requireNonNull(along(sibling, to)).sign();
    sign = undirected && sense != Sense.TAGGED_DIFFERENCE ? 1 : sign;
    if (sense == Sense.LIMIT && sign < 0) {
      throw Sense.doubt(from, to);
    }
    requireSameQuantity(from, to);
    return Scalars.signed(sibling, to, sign);
  }

  private static void requireSameQuantity(Source from, Target to) {
    if (!AxisDirections.isDirected(from.type) && !AxisDirections.isDirected(to.type())) {
      Conversions.plan(
          new Operand(from.name, Dimensions.frameless(from.type)),
          new Operand(to.name(), Dimensions.frameless(to.type())));
    }
  }

  /** RRFC 4's angle is anticlockwise from above, as ENU's is. */
  private static boolean isPlanarAngle(Source from, Target to) {
    Set<String> frames =
        Stream.of(from.tag(Facet.FRAME), to.tag(Facet.FRAME))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return from.part == null
        && to.part() == null
        && Dimensions.hasAngle(from.type)
        && frames.equals(Set.of(Frames.RRFC4, Frames.ENU));
  }

  private static Expr turned(
      Source from, Target to, FramePath path, int axis, int sign, Scope scope) {
    requireSameQuantity(from, to);
    boolean point = isIn(KnownTypes.POINT, from, to);
    if (point && !path.legs().stream().allMatch(FramePath.Leg::shifts)) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem(from, to) + ", and a rotation does not say where a position goes",
          "pass a RigidTransform with the same @Maps in its place, or use a Vector3 for a displacement");
    }
    point |=
        path.shifts()
            && Dimensions.isLength(from.type)
            && !isIn(KnownTypes.VECTOR, from, to)
            && !Sense.of(from.type, to.type()).isRelative();
    if (point && !isIn(KnownTypes.POINT, from, to)) {
      Sense.of(from.type, to.type()).requireOffsetAllowed(from, to);
    }
    TaggedType unit = point ? KnownTypes.METRES : Dimensions.doubleIn(to.type());
    List<Expr> xyz = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Source sibling = sibling(from, to, i, scope);
      xyz.add(
          signed(
              Objects.requireNonNull(along(sibling, to)).sign(),
              Scalars.as(unit, sibling, to.named(sibling))));
    }
    for (FramePath.Leg leg : path.legs()) {
      List<Expr> before = xyz;
      TaggedType type = point && leg.shifts() ? KnownTypes.POINT : KnownTypes.VECTOR;
      Expr swapped =
          new Expr.New(
              type,
              IntStream.range(0, 3)
                  .mapToObj(i -> signed(leg.before().sign(i), before.get(leg.before().source(i))))
                  .toList());
      Expr moved =
          scope.let(type, point ? "point" : "vector", leg.value(scope).call("apply", swapped));
      xyz = PartRole.VECTOR.stream().map(role -> moved.call(role.word())).toList();
    }
    return Scalars.into(to, from, unit, signed(sign, xyz.get(axis)));
  }

  private static Expr signed(int sign, Expr value) {
    return sign < 0 ? new Expr.Negated(value) : value;
  }

  private static boolean isIn(TaggedType type, Source from, Target to) {
    return (from.parent != null && from.parent.type.isSameType(type)) || type.equals(to.owner());
  }

  /** The source's sibling that lies along an axis of its frame. */
  private static Source sibling(Source from, Target to, int axis, Scope scope) {
    String frame = Objects.requireNonNull(along(from, to)).frame();
    List<Source> group =
        SourceMembers.siblings(from, scope).stream().filter(each -> goesWith(from, each)).toList();
    List<Source> found = new ArrayList<>();
    for (Source each : group) {
      AxisDirections.Along along = along(each, to);
      if (along != null
          && along.axis() == axis
          && along.frame().equals(frame)
          && (each.tag(Facet.FRAME) != null || AxisDirections.isDirected(each.type))) {
        found.add(each);
      }
    }
    if (found.stream().anyMatch(each -> from.part != null && from.part.goesWith(each.part))) {
      found.removeIf(each -> each.part == null);
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    return found.stream()
        .filter(
            each -> each.name.equals(from.name) && AxisDirections.onOneLine(each.type, to.type()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Key.ADAPTER_FRAME,
                    "%s needs the %s, in frame %s, that goes with %s, and there is %s"
                        .formatted(
                            to,
                            PartRole.VECTOR.get(axis).word(),
                            frame,
                            from,
                            found.isEmpty() ? "none" : "more than one"),
                    "convert the vector's components together, each tagged with the frame, or list them in a @Rename"));
  }

  /** Components go together by their names or, where one's name says nothing, by their kinds. */
  private static boolean goesWith(Source one, Source other) {
    if (one.part != null && (other.part != null || !AxisDirections.isDirected(one.type))) {
      return one.part.goesWith(other.part);
    }
    return other.name.equals(one.name)
        || (AxisDirections.isDirected(other.type) && AxisDirections.mayMix(other.type, one.type));
  }

  private static AxisDirections.@Nullable Along along(Source from, Target other) {
    return AxisDirections.of(from.type, from.part, frame(other.type()));
  }

  private static AxisDirections.@Nullable Along along(Target to, Source other) {
    return AxisDirections.of(to.type(), to.part(), frame(other.type));
  }

  private static String frame(TaggedType type) {
    return Objects.requireNonNullElse(AxisDirections.frameOf(type), Frames.NED);
  }

  private static String problem(Source from, Target to) {
    return "%s %s but %s %s".formatted(from, describe(from.type), to, describe(to.type()));
  }

  private static String describe(TaggedType type) {
    return type.tag(Facet.FRAME) == null && type.tag(Facet.MAPS_TO) == null
        ? "is " + type.tag(Facet.KIND)
        : Dimensions.frames(type);
  }

  /** Refuses a {@code @Rename} of one component that a change of axes would overrule. */
  static void requireAsRenamed(Source from, Target to) {
    if (from.part != null && to.part() != null && from.part.role() == to.part().role()) {
      return;
    }
    boolean overruled =
        from.part != null
            && to.part() != null
            && from.part.role().isRotation()
            && to.part().role().isRotation();
    if (!overruled
        && Dimensions.isNumber(from.type)
        && Dimensions.isNumber(to.type())
        && applies(from, to)) {
      AxisDirections.Along source = along(from, to);
      AxisDirections.Along target = along(to, from);
      Axes axes =
          source == null || target == null ? null : FramePath.fixed(source.frame(), target.frame());
      overruled =
          axes != null
              && source != null
              && target != null
              && axes.source(target.axis()) != source.axis();
    }
    if (overruled) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "%s and %s are different components".formatted(from, to),
          "pair each with its like, or list them all in one @Rename");
    }
  }
}
