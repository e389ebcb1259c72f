package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Arrays, collections, maps and optionals: the types that only hold other values. */
public final class Containers {
  private static final Set<String> LISTS = Set.of("java.util.List", "java.util.ArrayList");
  private static final Set<String> SETS =
      Set.of("java.util.Set", "java.util.HashSet", "java.util.LinkedHashSet");
  private static final Set<String> MAPS =
      Set.of("java.util.Map", "java.util.HashMap", "java.util.LinkedHashMap");
  private static final Map<String, String> BOXES =
      Map.of(
          "java.util.OptionalDouble",
          "Double",
          "java.util.OptionalInt",
          "Integer",
          "java.util.OptionalLong",
          "Long");

  private Containers() {}

  /** An array or a list, whose elements have an order. */
  public static boolean isIndexed(TaggedType type) {
    return type.form() == Form.ARRAY || is(LISTS, type);
  }

  public static boolean isSet(TaggedType type) {
    return is(SETS, type);
  }

  public static boolean isSequence(TaggedType type) {
    return isIndexed(type) || isSet(type) || is(Set.of("java.util.Collection"), type);
  }

  public static boolean isMap(TaggedType type) {
    return is(MAPS, type);
  }

  public static boolean isOptional(TaggedType type) {
    return is(Set.of("java.util.Optional"), type) || BOXES.containsKey(type.name());
  }

  public static boolean isContainer(TaggedType type) {
    return isSequence(type) || isMap(type) || isOptional(type);
  }

  private static boolean is(Set<String> names, TaggedType type) {
    return names.contains(type.name()) && !type.parts().isEmpty();
  }

  /** What a container holds; for a map, its values. */
  public static TaggedType element(TaggedType type) {
    String box = BOXES.get(type.name());
    return box != null
        ? KnownTypes.named("java.lang", box).withTags(type.tags())
        : bound(type.parts().get(type.parts().size() - 1));
  }

  /** A type argument as the type that is read through it. */
  public static TaggedType bound(TaggedType part) {
    if (part.form() != Form.EXTENDS && part.form() != Form.SUPER) {
      return part;
    }
    TaggedType bound =
        part.form() == Form.SUPER || part.parts().isEmpty()
            ? KnownTypes.OBJECT
            : part.parts().get(0);
    return bound.withTags(bound.tags().orElse(part.tags()));
  }

  /** What is at the bottom of any nesting of containers. */
  public static TaggedType innermost(TaggedType type) {
    return isContainer(type) ? innermost(element(type)) : type;
  }

  /** The same type, with each container's tags moved to what it holds. */
  public static TaggedType normal(TaggedType type) {
    boolean wildcard = type.form() == Form.EXTENDS;
    if (type.parts().isEmpty() || !(wildcard || isContainer(type))) {
      return type;
    }
    List<TaggedType> parts = new ArrayList<>(type.parts());
    TaggedType last = parts.get(parts.size() - 1);
    parts.set(parts.size() - 1, normal(last.withTags(last.tags().orElse(type.tags()))));
    return type.withTags(Tags.NONE).withParts(parts);
  }
}
