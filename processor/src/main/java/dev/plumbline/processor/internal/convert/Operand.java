package dev.plumbline.processor.internal.convert;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.types.TaggedType;
import org.jspecify.annotations.Nullable;

/**
 * One end of a conversion.
 *
 * @param name what messages call it, such as {@code 'Fix.time'}
 * @param type its type and tags
 */
public record Operand(String name, TaggedType type) {
  public @Nullable String tag(Facet facet) {
    return type.tags().get(facet);
  }

  /** A type argument or array element of this value. */
  Operand part(int index) {
    TaggedType part = type.parts().get(index);
    return new Operand("the " + part + " in " + name, part);
  }

  @Override
  public String toString() {
    return name;
  }
}
