package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import java.util.List;

/** Converts optionals, by way of values that are null when absent. */
final class Optionals {
  private Optionals() {}

  static Source content(Source optional) {
    return optional.content(
        Containers.element(optional.type),
        () ->
            optional.type.parts().isEmpty()
                ? Expr.call(KnownTypes.ADAPTING, "orNull", optional.read())
                : optional.read().call("orElse", Expr.literal("null")));
  }

  static Expr convert(Source from, Target to, Scope scope) {
    Source value = Containers.isOptional(from.type) ? content(from) : from;
    if (!Containers.isOptional(to.type())) {
      return scope.convert(value, to);
    }
    Expr held = scope.convert(value, to.retyped(Containers.element(to.type())));
    String name = to.type().requireClass().simpleName();
    return to.type().parts().isEmpty()
        ? Expr.call(KnownTypes.ADAPTING, "o" + name.substring(1), held)
        : Expr.call(to.type().withParts(List.of()), "ofNullable", held);
  }
}
