package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code @Wire} states. Each step of planning takes away the elements that it has used, so
 * that one which no step uses is refused rather than ignored.
 *
 * @param place what errors call the field, such as {@code 'Fix.lat'}
 * @param values the elements that were written, by name
 */
record WireSpec(String place, Map<String, Object> values) {
  /** The elements that describe a number. */
  static final List<String> NUMBER = List.of("type", "unit", "scale", "offset", "scaled", "range");

  static WireSpec on(Element field, String place) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> written = Annotations.valuesOf(field, "Wire");
    if (written != null) {
      values.putAll(written);
    }
    values.remove("type", WireType.INFERRED.name());
    values.remove("count", WireType.INFERRED.name());
    values.remove("extension", false);
    values.remove("reserved", 0);
    values.remove("at", -1);
    values.remove("scale", 1.0);
    values.remove("offset", 0.0);
    values.remove("maxLength", Integer.MAX_VALUE);
    values.values().removeIf(""::equals);
    return new WireSpec(place, values);
  }

  boolean has(String element) {
    return values.containsKey(element);
  }

  @Nullable String text(String element) {
    return Annotations.as(String.class, values.get(element));
  }

  int number(String element, int otherwise) {
    Integer value = Annotations.as(Integer.class, values.get(element));
    return value == null ? otherwise : value;
  }

  double real(String element, double otherwise) {
    Double value = Annotations.as(Double.class, values.get(element));
    return value == null ? otherwise : value;
  }

  WireSpec with(String element, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(element, value);
    return new WireSpec(place, more);
  }

  @Nullable WireType type(String element) {
    String name = text(element);
    return name == null ? null : WireType.valueOf(name);
  }

  WireSpec without(String... elements) {
    Map<String, Object> rest = new LinkedHashMap<>(values);
    rest.keySet().removeAll(Set.of(elements));
    return new WireSpec(place, rest);
  }

  /** This, with the elements that the component of an enclosing record hands down. */
  WireSpec inheriting(WireSpec outer) {
    if (outer.values.isEmpty()) {
      return this;
    }
    if (NUMBER.stream().anyMatch(this::has)) {
      throw refusal(
          Key.MESSAGE_LAYOUT,
          "has a @Wire of its own, and so has " + outer.place,
          "describe the numbers in one of the two places");
    }
    Map<String, Object> both = new LinkedHashMap<>(values);
    both.putAll(outer.values);
    return new WireSpec(place, both);
  }

  /** Refuses every element that is left, but for some. */
  void allowOnly(Collection<String> elements, String what) {
    for (String element : values.keySet()) {
      if (!elements.contains(element)) {
        throw refusal(
            Key.MESSAGE_LAYOUT,
            "is " + what + ", to which '" + element + "' does not apply",
            "remove '" + element + "' from its @Wire");
      }
    }
  }

  Refusal refusal(Key key, String problem, String remedy) {
    return new Refusal(key, place + " " + problem, remedy);
  }
}
