package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts the classes that hold one whole number: dronefleet's {@code EnumValue}, and {@code
 * BigInteger}.
 */
final class HeldNumbers {
  private static final TaggedType BIG = KnownTypes.named("java.math", "BigInteger");
  private static final String ENUM_VALUE = "io.dronefleet.mavlink.util.EnumValue";

  private HeldNumbers() {}

  /** Null if neither end is such a class, or the other does not go with it. */
  static @Nullable Expr convert(Source from, Target to, Scope scope) {
    if (isEnumValue(from.type) && isCode(to.type(), scope)) {
      return scope.convert(unwrapped(from, Dimensions.isInteger(to.type())), to);
    }
    if (isEnumValue(to.type()) && isCode(from.type, scope)) {
      return wrapped(from, to, scope);
    }
    if (from.part != null || to.part() != null || !isCount(from.type) || !isCount(to.type())) {
      return null;
    }
    if (from.type.isSameType(BIG)) {
      TaggedType type = KnownTypes.BOXED_LONG.withTags(from.type.tags());
      return scope.convert(
          from.content(
              type,
              () ->
                  scope.let(
                      type,
                      from.key,
                      Expr.call(KnownTypes.ADAPTING, "toLong", from.read(), to.text()))),
          to);
    }
    if (to.type().isSameType(BIG)) {
      TaggedType type = KnownTypes.BOXED_LONG.withTags(to.type().tags());
      Expr value = scope.let(type, to.key(), scope.convert(from, to.as(type)));
      return new Expr.UnlessNull(value, Expr.call(BIG, "valueOf", value));
    }
    return null;
  }

  /** A {@code BigInteger} is never taken for a component, so it must be a time or have no unit. */
  private static boolean isCount(TaggedType type) {
    return (type.isSameType(BIG) || Times.isTime(type))
        && (type.tag(Facet.UNIT) == null || Dimensions.isAnyOf(type, "s"));
  }

  private static boolean isEnumValue(TaggedType type) {
    return type.name().equals(ENUM_VALUE)
        && type.parts().size() == 1
        && type.parts().get(0).classId() != null;
  }

  private static boolean isCode(TaggedType type, Scope scope) {
    return Dimensions.isInteger(type) || scope.structures().constants(type) != null;
  }

  private static Source unwrapped(Source from, boolean asNumber) {
    if (asNumber) {
      return from.content(
          KnownTypes.named("java.lang", "Integer"),
          () ->
              from.unlessNull(
                  Expr.call(
                      KnownTypes.named("java.lang", "Integer"),
                      "valueOf",
                      from.read().call("value"))));
    }
    Expr problem =
        new Expr.Text(from.name.replace("'", "") + ": its code is not that of one constant");
    return from.content(
        from.type.parts().get(0),
        () ->
            from.unlessNull(
                Expr.call(
                    KnownTypes.OBJECTS, "requireNonNull", from.read().call("entry"), problem)));
  }

  private static Expr wrapped(Source from, Target to, Scope scope) {
    TaggedType constants = to.type().parts().get(0);
    TaggedType holder = to.type().withParts(List.of());
    if (Dimensions.isInteger(from.type)) {
      Expr code = Scalars.plain(from, to.as(KnownTypes.INT));
      return from.unlessNull(
          Expr.call(holder, "create", new Expr.Field(new Expr.Type(constants), "class"), code));
    }
    Expr constant = scope.let(constants, to.key(), scope.convert(from, to.as(constants)));
    return new Expr.UnlessNull(constant, Expr.call(holder, "of", constant));
  }
}
