package dev.plumbline.processor.internal.convert;

import dev.plumbline.processor.internal.types.TaggedType;

/** The plan for turning one value into another. */
public sealed interface Conversion {
  /** The value is passed on as it is. */
  record Copy() implements Conversion {}

  /**
   * A primitive or box becomes another.
   *
   * @param from the source's type
   * @param to the target's type
   * @param formula the arithmetic between them
   */
  record Scalar(TaggedType from, TaggedType to, Formula formula) implements Conversion {}
}
