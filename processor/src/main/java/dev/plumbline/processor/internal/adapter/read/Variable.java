package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.types.TaggedType;

/**
 * A parameter or field.
 *
 * @param name its name
 * @param type its type and tags
 */
public record Variable(String name, TaggedType type) {
  public Variable withType(TaggedType other) {
    return new Variable(name, other);
  }
}
