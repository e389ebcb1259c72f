package dev.plumbline.processor.internal.adapter.plan;

import static dev.plumbline.processor.internal.adapter.read.KnownTypes.RADIANS;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Works out one component of a quaternion or of Euler angles, from the source's rotation. */
final class Rotations {
  private static final TaggedType PURE = KnownTypes.DOUBLE.with(Facet.UNIT, "1");

  private Rotations() {}

  /** A floating-point component of a quaternion needs no tag to be a pure number. */
  static TaggedType pure(TaggedType type) {
    return Dimensions.isInteger(type) ? type : type.withTags(type.tags().orElse(Facet.UNIT, "1"));
  }

  static Source ofMatrix(Source matrix, Scope scope) {
    return matrix.content(
        KnownTypes.QUATERNION.withTags(matrix.type.tags()),
        () -> scope.required(matrix).call("toQuaternion"));
  }

  static Refusal unordered(String array, String element, String key) {
    return new Refusal(
        Key.ADAPTER_RENAME,
        "nothing says in which order " + array + " holds a rotation",
        "list a quaternion's elements scalar first, as in @Rename(%s = \"%2$s[3], %2$s[0], %2$s[1], %2$s[2]\", ...) for x, y, z, w; tag a covariance @Kind(COVARIANCE) and @Frame"
            // A path starts inside a method's parameter or result.
            .formatted(element, array.endsWith("()") ? "" : key));
  }

  static Expr component(Source from, Target place, Scope scope) {
    PartRole role = Objects.requireNonNull(place.part()).role();
    boolean euler = PartRole.EULER.contains(role);
    Target to = euler ? place : place.retyped(pure(place.type()));
    List<Source> group = SourceMembers.group(from, scope);
    Source same = SourceMembers.withRole(group, role);
    boolean turns = Scalars.framesDiffer(from.type, to.type());
    Sense sense = Sense.of(from.type, to.type());
    if (sense.isSpread() || (sense.isRelative() && euler && same != null)) {
      return RelativeValues.ofAngle(from, same, to);
    }
    boolean level = Headings.ofAxes(from.type) != null || Headings.ofAxes(to.type()) != null;
    if (turns
        && euler
        && same != null
        && (sense == Sense.UNCLEAR || ((sense == Sense.LIMIT || sense == Sense.BIAS) && level))) {
      throw Sense.doubt(from, to);
    }
    Source yaw = SourceMembers.withRole(group, PartRole.YAW);
    if (yaw != null && (role == PartRole.YAW || !euler)) {
      requireAxes(yaw.type, yaw, to.type(), to);
    }
    if (role == PartRole.YAW) {
      requireAxes(to.type(), to, yaw == null ? from.type : yaw.type, from);
    }
    if (same != null && !turns) {
      return Headings.applies(same, to) ? Headings.convert(same, to) : Scalars.frameless(same, to);
    }
    List<Expr> q = read(from, group, to, scope);
    q = turns ? turned(q, from, to, scope) : q;
    if (!euler) {
      return Scalars.into(to, from, PURE, q.get(role.index()));
    }
    Expr angle = scope.let(KnownTypes.EULER, "angles", whole(q).call("toEuler")).call(role.word());
    if (Headings.opposesAxes(to.type(), to)) {
      return Headings.convert(
          from.made(RADIANS.with(Facet.KIND, Headings.ofAxes(to.type())), angle), to);
    }
    boolean heading = Kinds.HEADING.equals(to.tag(Facet.KIND));
    return heading
        ? Headings.wrapped(from.made(RADIANS, angle), to)
        : Scalars.into(to, from, RADIANS, angle);
  }

  /**
   * A yaw's kind does not say which way the pitch and roll beside it count, and other axes need
   * that.
   */
  private static void requireAxes(TaggedType yaw, Object name, TaggedType other, Object otherName) {
    String kind = Headings.tagged(yaw);
    String axes = Headings.ofAxes(other);
    if (kind != null
        && Scalars.outerFrame(yaw) == null
        && axes != null
        && !axes.equals(kind)
        && Headings.tagged(other) == null) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          "%s is %s but %s %s, and nothing says which way the pitch and roll beside it count"
              .formatted(name, kind, otherName, Dimensions.frames(other)),
          kind.equals(Kinds.HEADING)
              ? "tag the three angles, or their structure, @Maps(from = L, to = NED) if pitch is positive nose up"
              : "tag the three angles, or their structure, @Maps(from = FLU, to = ENU) if pitch is positive nose down");
    }
  }

  /** The source's rotation as s, x, y and z. */
  private static List<Expr> read(Source from, List<Source> group, Target to, Scope scope) {
    List<PartRole> roles = Objects.requireNonNull(from.part).role().family();
    boolean euler = roles.equals(PartRole.EULER);
    List<Expr> values = new ArrayList<>();
    for (PartRole role : roles) {
      Source member = SourceMembers.withRole(group, role);
      if (member == null || Scalars.framesDiffer(member.type, from.type)) {
        throw new Refusal(
            Key.ADAPTER_FRAME,
            "%s needs the %s that goes with %s, in the same frames, and there is none"
                .formatted(to, role.word(), from),
            "convert the rotation's components together, or list them in a @Rename");
      }
      Expr value = Scalars.as(euler ? RADIANS : PURE, member, to.named(member));
      values.add(
          Headings.opposesAxes(member.type, member)
              ? new Expr.Infix(new Expr.Decimal(Math.PI / 2), '-', value)
              : value);
    }
    return euler
        ? parts(new Expr.New(KnownTypes.EULER, values).call("toQuaternion"), scope)
        : values;
  }

  private static List<Expr> turned(List<Expr> q, Source from, Target to, Scope scope) {
    String problem = Dimensions.frameMismatch(from, from.type, to, to.type());
    String body = from.tag(Facet.MAPS_FROM);
    String world = from.tag(Facet.MAPS_TO);
    String newBody = to.tag(Facet.MAPS_FROM);
    String newWorld = to.tag(Facet.MAPS_TO);
    if (body == null || world == null || newBody == null || newWorld == null) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem + ", and a rotation joins two frames",
          "tag both with @Maps(from = ..., to = ...)");
    }
    if (List.of(body, world, newBody, newWorld).contains(Frames.RRFC4)) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem + ", and no rotation leads to left-handed axes",
          "use Rrfc4Pose");
    }
    boolean inverted = isInverse(from.type, to.type(), problem);
    FramePath before =
        FramePath.between(newBody, inverted ? world : body, problem, KnownTypes.QUATERNION, scope);
    FramePath after =
        FramePath.between(inverted ? body : world, newWorld, problem, KnownTypes.QUATERNION, scope);
    if (before.isFixed() && after.isFixed()) {
      return QuaternionAxisChange.fold(after.last(), q, inverted, before.last());
    }
    if (before.shifts() && Poses.hasPositionBeside(from, scope)) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem + ", which would move the position beside it too",
          "give the position and the rotation a type of their own, such as RigidTransform");
    }
    Expr middle =
        whole(
            QuaternionAxisChange.fold(
                after.isFixed() ? after.last() : Axes.SAME,
                q,
                inverted,
                before.isFixed() ? before.last() : Axes.SAME));
    middle = before.isFixed() ? middle : middle.call("compose", before.rotation(scope));
    return parts(after.isFixed() ? middle : after.rotation(scope).call("compose", middle), scope);
  }

  /** Whether two types, both with {@code @Maps}, join the same frames in opposite directions. */
  static boolean isInverse(TaggedType from, TaggedType to, String problem) {
    String body = String.valueOf(from.tag(Facet.MAPS_FROM));
    String world = String.valueOf(from.tag(Facet.MAPS_TO));
    String newBody = String.valueOf(to.tag(Facet.MAPS_FROM));
    String newWorld = String.valueOf(to.tag(Facet.MAPS_TO));
    if (body.equals(newBody) || world.equals(newWorld)) {
      return false;
    }
    if (body.equals(newWorld) && world.equals(newBody)) {
      return true;
    }
    boolean straight = Axes.between(body, newBody) != null && Axes.between(world, newWorld) != null;
    boolean crossed = Axes.between(body, newWorld) != null && Axes.between(world, newBody) != null;
    if (straight && crossed) {
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem + ", which may or may not be meant as the inverse",
          "change one of the two frames at a time, with a method for each");
    }
    return crossed;
  }

  private static Expr whole(List<Expr> q) {
    return new Expr.New(KnownTypes.QUATERNION, q);
  }

  private static List<Expr> parts(Expr quaternion, Scope scope) {
    Expr held = scope.let(KnownTypes.QUATERNION, "rotation", quaternion);
    return Stream.of("s", "x", "y", "z").map(held::call).toList();
  }
}
