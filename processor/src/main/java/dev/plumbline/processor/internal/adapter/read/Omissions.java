package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** Reads and checks {@code @Omit}. */
public final class Omissions {
  private Omissions() {}

  /** The names that an element's annotation lists; none without one. */
  public static List<String> on(Element element) {
    Map<String, Object> values = Annotations.valuesOf(element, "Omit");
    if (values == null) {
      return List.of();
    }
    Object value = Annotations.required(Object.class, values, "value");
    List<?> names = value instanceof List<?> list ? list : List.of(value);
    return names.stream().map(String::valueOf).toList();
  }

  /** Refuses a name that is not that of just one of a class's properties. */
  public static void require(String name, List<String> properties, TaggedType owner) {
    if (PropertyNames.matching(properties, Function.identity(), name).size() != 1) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "@Omit(\"%s\") names no property that is written in %s".formatted(name, owner),
          (properties.isEmpty()
                  ? ""
                  : "use one of " + PropertyNames.quoted(properties.stream()) + "; ")
              + "for a class within it, put the @Omit on a @Describes mirror or on a method that returns that class");
    }
  }
}
