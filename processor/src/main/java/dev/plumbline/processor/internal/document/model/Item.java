package dev.plumbline.processor.internal.document.model;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A named value and what it means.
 *
 * @param name a field's path, or a parameter's name
 * @param type the Java type, without packages; empty for bytes that Java does not hold
 * @param meaning from Javadoc, as {@link Meanings} gives it
 * @param tags those of the value, or of what it contains
 */
public record Item(String name, String type, String meaning, Tags tags) {
  static Item of(String name, TaggedType type, String meaning) {
    return new Item(name, type.toString(), meaning, tagsOf(type));
  }

  /** A list, an array or an optional is described by its content. */
  private static Tags tagsOf(TaggedType type) {
    return type.parts().size() == 1 ? type.tags().orElse(tagsOf(type.parts().get(0))) : type.tags();
  }

  public @Nullable String tag(Facet facet) {
    return tags.get(facet);
  }
}
