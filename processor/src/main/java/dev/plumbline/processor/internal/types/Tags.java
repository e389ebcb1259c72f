package dev.plumbline.processor.internal.types;

import dev.plumbline.model.Facet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tags at one place in a type.
 *
 * @param values the text of each tag that is there
 * @param sense the name of the {@code Sense} that an adapter has found for the value, if any
 * @param kindFromName whether an adapter took the kind from a name, and not from a tag
 */
public record Tags(Map<Facet, String> values, @Nullable String sense, boolean kindFromName) {
  public static final Tags NONE = new Tags(Map.of(), null, false);

  private static final String PACKAGE = "dev.plumbline.annotations.";

  public @Nullable String get(Facet facet) {
    return values.get(facet);
  }

  /** These tags, with {@code facet} set to {@code text} unless it is set already. */
  public Tags orElse(Facet facet, @Nullable String text) {
    if (text == null || values.containsKey(facet)) {
      return this;
    }
    Map<Facet, String> more = new EnumMap<>(Facet.class);
    more.putAll(values);
    more.put(facet, text);
    return new Tags(Collections.unmodifiableMap(more), sense, kindFromName);
  }

  /** These tags, with their gaps filled from {@code others}. */
  public Tags orElse(Tags others) {
    Tags result =
        new Tags(values, sense == null ? others.sense : sense, kindFromName || others.kindFromName);
    for (Facet facet : Facet.values()) {
      result = result.orElse(facet, others.get(facet));
    }
    return result;
  }

  /** A tag on a class is the tag of its instances, but a variable there says nothing yet. */
  public Tags orElseOfClass(Tags onClass) {
    Tags result = this;
    for (Map.Entry<Facet, String> tag : onClass.values.entrySet()) {
      result = tag.getValue().contains("$") ? result : result.orElse(tag.getKey(), tag.getValue());
    }
    return result;
  }

  /** These tags, less some facets. */
  public Tags without(Facet... facets) {
    Tags result = new Tags(Map.of(), sense, kindFromName);
    for (Facet facet : Facet.values()) {
      result = List.of(facets).contains(facet) ? result : result.orElse(facet, get(facet));
    }
    return result;
  }

  static boolean isTag(String annotation) {
    return annotation.startsWith(PACKAGE)
        && !Facet.setBy(annotation.substring(PACKAGE.length())).isEmpty();
  }

  /** These tags plus one element of an annotation, if that annotation is a tag. */
  Tags with(String annotation, String element, String text) {
    String simpleName =
        annotation.startsWith(PACKAGE) ? annotation.substring(PACKAGE.length()) : "";
    for (Facet facet : Facet.setBy(simpleName)) {
      if (facet.element().equals(element)) {
        return orElse(facet, facet.canonical(text));
      }
    }
    return this;
  }
}
