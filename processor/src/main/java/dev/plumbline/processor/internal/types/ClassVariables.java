package dev.plumbline.processor.internal.types;

import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code $} variables of a class, as one use binds them. Given {@code @Unit("$U") record
 * Vec(@Unit("$U/s") double rate)}, the rate of a {@code @Unit("ft") Vec} is in {@code (ft)/s}. A
 * tag with a variable that the use leaves unbound is dropped.
 */
final class ClassVariables {
  private static final Pattern IN_UNIT = Pattern.compile("\\$[\\p{L}\\p{Nd}_]+");

  /** A variable that is declared but not bound maps to null. */
  private final Map<String, @Nullable String> bindings = new HashMap<>();

  ClassVariables(Tags onClass, Tags onUse) {
    onClass.values().entrySet().stream()
        .filter(tag -> TagNames.isVariable(tag.getValue()))
        .forEach(tag -> bindings.putIfAbsent(tag.getValue(), onUse.get(tag.getKey())));
  }

  Tags substitute(Tags tags) {
    Tags result = Tags.NONE;
    for (Map.Entry<Facet, String> tag : tags.values().entrySet()) {
      result = result.orElse(tag.getKey(), substitute(tag.getKey(), tag.getValue()));
    }
    return result;
  }

  private @Nullable String substitute(Facet facet, String text) {
    if (bindings.containsKey(text)) {
      return bindings.get(text);
    }
    if (facet != Facet.UNIT) {
      return text;
    }
    if (IN_UNIT.matcher(text).results().map(MatchResult::group).anyMatch(this::isUnbound)) {
      return null;
    }
    return IN_UNIT
        .matcher(text)
        .replaceAll(
            variable -> {
              String unit = bindings.get(variable.group());
              return Matcher.quoteReplacement(unit == null ? variable.group() : "(" + unit + ")");
            });
  }

  private boolean isUnbound(String variable) {
    return bindings.containsKey(variable) && bindings.get(variable) == null;
  }
}
