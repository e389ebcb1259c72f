package dev.plumbline.processor.internal.types;

import dev.plumbline.model.TagNames;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tags at one place in a type.
 *
 * @param values the text of each tag that is there
 */
public record Tags(Map<Aspect, String> values) {
  public static final Tags NONE = new Tags(Map.of());

  private static final String PACKAGE = "dev.plumbline.annotations.";

  /** The independent things that tags say. */
  public enum Aspect {
    UNIT,
    FRAME,
    MAPS_FROM,
    MAPS_TO,
    EPOCH,
    KIND,
    /** Whether a value is a spread or a difference. Only an adapter's planner sets it. */
    SENSE,
    /** Set by an adapter's planner where it took the kind from a name. */
    KIND_FROM_NAME
  }

  public @Nullable String get(Aspect aspect) {
    return values.get(aspect);
  }

  /** These tags, with {@code aspect} set to {@code text} unless it is set already. */
  public Tags orElse(Aspect aspect, @Nullable String text) {
    if (text == null || values.containsKey(aspect)) {
      return this;
    }
    Map<Aspect, String> more = new EnumMap<>(Aspect.class);
    more.putAll(values);
    more.put(aspect, text);
    return new Tags(Collections.unmodifiableMap(more));
  }

  /** These tags, with their gaps filled from {@code others}. */
  public Tags orElse(Tags others) {
    Tags result = this;
    for (Aspect aspect : Aspect.values()) {
      result = result.orElse(aspect, others.get(aspect));
    }
    return result;
  }

  /** These tags, less some aspects. */
  public Tags without(Aspect... aspects) {
    Tags result = NONE;
    for (Aspect aspect : Aspect.values()) {
      result = List.of(aspects).contains(aspect) ? result : result.orElse(aspect, get(aspect));
    }
    return result;
  }

  static boolean isTag(String annotation) {
    return !NONE.with(annotation, "value", "").equals(NONE);
  }

  /** These tags plus one element of an annotation, if that annotation is a tag. */
  Tags with(String annotation, String element, String text) {
    return switch (annotation.startsWith(PACKAGE) ? annotation.substring(PACKAGE.length()) : "") {
      case "Si", "Unit" -> orElse(Aspect.UNIT, text);
      case "Frame" -> orElse(Aspect.FRAME, TagNames.canonicalFrame(text));
      case "Maps" ->
          orElse(
              element.equals("from") ? Aspect.MAPS_FROM : Aspect.MAPS_TO,
              TagNames.canonicalFrame(text));
      case "Epoch" -> orElse(Aspect.EPOCH, text);
      case "Kind" -> orElse(Aspect.KIND, text);
      default -> this;
    };
  }
}
