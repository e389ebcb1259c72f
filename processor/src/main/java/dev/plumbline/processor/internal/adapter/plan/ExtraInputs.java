package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one method has besides its source: further parameters, or a wrapper's own methods. */
final class ExtraInputs {
  private final List<Source> all;
  private final Set<Source> used = new HashSet<>();
  private final Map<Source, String> clocks = new HashMap<>();
  private final boolean parameters;
  private final Set<String> properties;

  /** {@code properties} are the names that the method's result has, without case. */
  ExtraInputs(List<Source> all, boolean parameters, Set<String> properties) {
    this.all = all;
    this.parameters = parameters;
    this.properties = properties;
  }

  List<Source> all() {
    return all;
  }

  /** Those that a private method must be handed. */
  List<Source> passed() {
    return parameters ? all : List.of();
  }

  boolean isUsed(Source input) {
    return used.contains(input);
  }

  void use(Source input) {
    used.add(input);
  }

  /** Whether it is named after a property of the result, and so is there to fill that. */
  boolean fillsProperty(Source input) {
    return properties.contains(Property.plain(input.key));
  }

  /** The one that passes a test, if any does. */
  @Nullable Source only(Predicate<Source> test, String purpose) {
    List<Source> found = all.stream().filter(test).toList();
    if (found.size() > 1) {
      throw ambiguous(found, purpose);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  static Refusal ambiguous(List<Source> found, String purpose) {
    return new Refusal(
        Key.ADAPTER_DATA,
        "%s could each %s"
            .formatted(
                PropertyNames.quoted(found.stream().map(each -> each.key).distinct()), purpose),
        "keep one of them, or convert it in a default method");
  }

  /** Takes an instant as the start of one clock, and of no other. */
  void start(Source input, String clock) {
    String other = clocks.putIfAbsent(input, clock);
    if (other != null && !other.equals(clock)) {
      throw new Refusal(
          Key.ADAPTER_DATA,
          "%s cannot be when both %s and %s read zero".formatted(input, other, clock),
          "convert one of the two times in a default method");
    }
  }

  /** The remedy for an input that is lacking. */
  String add(String declaration) {
    return parameters
        ? "add the parameter `" + declaration + "`"
        : "add the method `" + declaration + "()` to the adapter";
  }
}
