package dev.plumbline.processor.internal.types;

import dev.plumbline.model.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its tags, as a tree of plain values: {@code List<@Si("m") Double>} is an
 * untagged {@code List} with one part, a {@code Double} in metres.
 *
 * @param form what sort of type it is
 * @param name the keyword or qualified name; empty for arrays and wildcards
 * @param classId the class, if this is one
 * @param tags the tags on the type itself
 * @param parts as {@link Form} says
 */
public record TaggedType(
    Form form, String name, @Nullable ClassId classId, Tags tags, List<TaggedType> parts) {

  /** The sorts of type. */
  public enum Form {
    PRIMITIVE,
    /** Its parts are its type arguments. */
    CLASS,
    /** An inner class of a generic class. Its parts are that class, then its type arguments. */
    INNER,
    /** Its part is its element. */
    ARRAY,
    /** A wildcard, whose part is its upper bound if it has one. */
    EXTENDS,
    /** A wildcard, whose part is its lower bound. */
    SUPER
  }

  /** The class, of a type that is known to be one. */
  public ClassId requireClass() {
    return Objects.requireNonNull(classId, name);
  }

  public TaggedType withTags(Tags others) {
    return new TaggedType(form, name, classId, others, parts);
  }

  public @Nullable String tag(Facet facet) {
    return tags.get(facet);
  }

  /** This with one tag replaced or, for null, removed. */
  public TaggedType with(Facet facet, @Nullable String text) {
    return withTags(tags.without(facet).orElse(facet, text));
  }

  public TaggedType without(Facet... facets) {
    return withTags(tags.without(facets));
  }

  /** This type with a kind that its name gives it, which yields to a written one. */
  public TaggedType withKindFromName(String kind) {
    return withTags(new Tags(with(Facet.KIND, kind).tags.values(), tags.sense(), true));
  }

  /** This type with its tags alone: no sense, and no record of where its kind came from. */
  public TaggedType withTagsOnly() {
    return withTags(new Tags(tags.values(), null, false));
  }

  public TaggedType withParts(List<TaggedType> others) {
    return new TaggedType(form, name, classId, tags, List.copyOf(others));
  }

  /** Whether the two are the same type to Java. */
  public boolean isSameType(TaggedType other) {
    boolean same = form == other.form && name.equals(other.name);
    same &= parts.size() == other.parts.size();
    for (int i = 0; same && i < parts.size(); i++) {
      same = parts.get(i).isSameType(other.parts.get(i));
    }
    return same;
  }

  /** This, with its missing tags taken from another declaration of the same type. */
  public TaggedType orElse(TaggedType other) {
    if (!isSameType(other)) {
      return withTags(tags.orElse(other.tags));
    }
    List<TaggedType> merged = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      merged.add(parts.get(i).orElse(other.parts.get(i)));
    }
    return new TaggedType(form, name, classId, tags.orElse(other.tags), List.copyOf(merged));
  }

  /** Whether a class in that package can write this type's name. */
  public boolean isVisibleIn(String packageName) {
    return (classId == null || classId.isVisibleIn(packageName))
        && parts.stream().allMatch(part -> part.isVisibleIn(packageName));
  }

  /** The type as a user would write it, without packages or tags. */
  @Override
  public String toString() {
    return switch (form) {
      case PRIMITIVE -> name;
      case CLASS -> requireClass().simpleName() + arguments(parts);
      case INNER ->
          parts.get(0)
              + "."
              + requireClass().simpleName()
              + arguments(parts.subList(1, parts.size()));
      case ARRAY -> parts.get(0) + "[]";
      case EXTENDS -> parts.isEmpty() ? "?" : "? extends " + parts.get(0);
      case SUPER -> "? super " + parts.get(0);
    };
  }

  private static String arguments(List<TaggedType> types) {
    return types.isEmpty()
        ? ""
        : types.stream().map(TaggedType::toString).collect(Collectors.joining(", ", "<", ">"));
  }
}
