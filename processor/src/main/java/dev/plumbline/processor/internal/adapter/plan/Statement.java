package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;

/** A statement of a generated method. */
public sealed interface Statement {
  record Let(TaggedType type, String name, Expr value) implements Statement {}

  record Do(Expr call) implements Statement {}

  record Assign(Expr place, Expr value) implements Statement {}

  record Each(TaggedType type, String name, Expr items, List<Statement> body)
      implements Statement {}

  record UnlessNull(Expr tested, Statement body) implements Statement {}

  record ReturnIfNull(Expr tested) implements Statement {}

  record Return(Expr value) implements Statement {}
}
