package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.convert.Operand;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A place that a conversion must fill.
 *
 * @param name what compile errors call it
 * @param label what exceptions call it
 * @param key its name within its parent
 * @param path where {@code @Rename} finds it, or null if it cannot
 * @param type its type and tags
 * @param part its place in a vector or rotation that it makes with its siblings
 * @param owner the class that has it as a property, without tags
 */
record Target(
    String name,
    String label,
    String key,
    @Nullable String path,
    TaggedType type,
    @Nullable VectorPart part,
    @Nullable TaggedType owner) {

  Target(
      String name,
      String label,
      String key,
      @Nullable String path,
      TaggedType type,
      @Nullable VectorPart part) {
    this(name, label, key, path, type, part, null);
  }

  /** A step that is the generator's own affair, so that no method of the adapter stands in. */
  Target step(TaggedType other) {
    return new Target(name, label, "", null, other, null);
  }

  /** This, with exceptions that name one of the sources that several targets share. */
  Target named(Source source) {
    return new Target(name, source.name.replace("'", ""), source.key, path, type, part);
  }

  boolean isStep() {
    return path == null && key.isEmpty();
  }

  /** A step on the way to this target, or a value that its conversion needs. */
  Target as(TaggedType other) {
    return new Target(name, label, key, null, other, null);
  }

  Target retyped(TaggedType other) {
    return new Target(name, label, key, path, other, part, owner);
  }

  Target withPart(@Nullable VectorPart other) {
    return new Target(name, label, key, path, type, other, owner);
  }

  /** A property, or an element if the key is such as {@code [2]}. */
  Target member(String memberKey, TaggedType memberType, @Nullable VectorPart memberPart) {
    boolean element = memberKey.startsWith("[");
    String text = element ? label + memberKey : type.requireClass().simpleName() + "." + memberKey;
    String below = path == null ? null : path + (element || path.isEmpty() ? "" : ".") + memberKey;
    return new Target(
        "'" + text + "'", text, memberKey, below, memberType, memberPart, type.withTags(Tags.NONE));
  }

  @Nullable String tag(Facet facet) {
    return type.tag(facet);
  }

  Operand value() {
    return new Operand(name, type);
  }

  Expr text() {
    return new Expr.Text(label);
  }

  @Override
  public String toString() {
    return name;
  }
}
