package dev.plumbline.processor.internal.adapter;

import dev.plumbline.processor.internal.adapter.AdapterMethod.Rename;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.convert.Value;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import dev.plumbline.processor.internal.types.Tags.Aspect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Pairs a method's result with its parameter, or throws a {@link Refusal}. */
final class MethodPlanner {
  private MethodPlanner() {}

  static MethodPlan plan(AdapterMethod method) {
    Value from =
        new Value(
            "'" + method.parameterName() + "' of " + method.name() + "()", method.source().type());
    Value to = new Value("the result of " + method.name() + "()", method.target().type());
    Map<String, TaggedType> sources = method.source().components();
    Map<String, TaggedType> targets = method.target().components();
    if (sources == null || targets == null) {
      if (!method.renames().isEmpty()) {
        throw new Refusal(
            Key.ADAPTER_RENAME,
            method.name() + "() has @Rename, but does not convert a record to a record",
            "remove the @Rename");
      }
      return new MethodPlan.Whole(method, Conversions.plan(from, to));
    }
    if (from.type().isSameType(to.type())
        && method.renames().isEmpty()
        && sources.equals(targets)) {
      return new MethodPlan.Whole(method, Conversions.plan(from, to));
    }
    Conversions.requireSameMeaning(asWhole(from, sources), asWhole(to, targets));
    List<MethodPlan.Step> steps = new ArrayList<>();
    pair(method, sources, targets)
        .forEach(
            (target, source) ->
                steps.add(
                    new MethodPlan.Step(
                        source,
                        target,
                        Conversions.plan(
                            component(from, sources, source), component(to, targets, target)))));
    return new MethodPlan.ByComponent(method, List.copyOf(steps));
  }

  /**
   * A record with the tags that must hold for it as a whole: not a unit or epoch that its numbers
   * repeat or, as in {@code $U/s}, build on.
   */
  private static Value asWhole(Value record, Map<String, TaggedType> components) {
    Tags tags = Tags.NONE;
    for (Aspect aspect : Aspect.values()) {
      String text = record.tag(aspect);
      boolean repeated =
          (aspect == Aspect.UNIT || aspect == Aspect.EPOCH)
              && components.values().stream()
                  .filter(type -> Primitive.of(type) != null)
                  .map(type -> type.tags().get(aspect))
                  .anyMatch(
                      own -> own != null && (own.equals(text) || own.contains("(" + text + ")")));
      tags = repeated ? tags : tags.orElse(aspect, text);
    }
    TaggedType type = record.type();
    return new Value(
        record.name(), new TaggedType(type.form(), type.name(), type.classId(), tags, List.of()));
  }

  /** A component, which is in its record's frame unless it names its own. */
  private static Value component(Value record, Map<String, TaggedType> components, String name) {
    TaggedType type = Objects.requireNonNull(components.get(name));
    return new Value(
        "'" + record.type().requireClass().simpleName() + "." + name + "'",
        type.withTags(type.tags().orElse(Aspect.FRAME, record.tag(Aspect.FRAME))));
  }

  /** For each component of the target, in order, the name of the one that fills it. */
  private static Map<String, String> pair(
      AdapterMethod method, Map<String, TaggedType> sources, Map<String, TaggedType> targets) {
    Map<String, String> pairs = new LinkedHashMap<>();
    targets.keySet().forEach(name -> pairs.put(name, name));
    List<String> renamed = new ArrayList<>();
    for (Rename rename : method.renames()) {
      requireComponent("from", rename.from(), method.source().type(), sources);
      requireComponent("to", rename.to(), method.target().type(), targets);
      if (renamed.contains(rename.to())) {
        throw new Refusal(
            Key.ADAPTER_RENAME,
            "two @Renames of %s() fill '%s'".formatted(method.name(), rename.to()),
            "remove one of them");
      }
      renamed.add(rename.to());
      pairs.put(rename.to(), rename.from());
    }
    List<String> missing = pairs.values().stream().filter(n -> !sources.containsKey(n)).toList();
    if (!missing.isEmpty()) {
      List<String> unused = sources.keySet().stream().filter(n -> !pairs.containsValue(n)).toList();
      TaggedType source = method.source().type();
      throw new Refusal(
          Key.ADAPTER_MISSING,
          "%s() has nothing in %s to fill %s of %s"
              .formatted(method.name(), source, quoted(missing), method.target().type()),
          unused.isEmpty()
              ? "add %s to %s, or write a default method".formatted(quoted(missing), source)
              : "add @Rename(from = \"%s\", to = \"%s\"); not yet used: %s"
                  .formatted(
                      unused.size() == 1 ? unused.get(0) : "...", missing.get(0), quoted(unused)));
    }
    return pairs;
  }

  private static void requireComponent(
      String element, String name, TaggedType record, Map<String, TaggedType> components) {
    if (!components.containsKey(name)) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "@Rename(%s = \"%s\") names no component of %s".formatted(element, name, record),
          components.isEmpty()
              ? "remove the @Rename"
              : "use one of " + quoted(List.copyOf(components.keySet())));
    }
  }

  private static String quoted(List<String> names) {
    return names.stream().collect(Collectors.joining("', '", "'", "'"));
  }
}
