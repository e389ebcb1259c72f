package dev.plumbline.processor.internal.adapter.model;

import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;

/** A statement of a generated method. */
public sealed interface Step {
  record Let(TaggedType type, String name, Expr value) implements Step {}

  record Do(Expr call) implements Step {}

  record Assign(Expr place, Expr value) implements Step {}

  record Each(TaggedType type, String name, Expr items, List<Step> body) implements Step {}

  record ReturnIfNull(Expr tested) implements Step {}

  record Return(Expr value) implements Step {}
}
