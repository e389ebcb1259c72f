package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Renaming;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Pairs the constants of two enums by name. */
final class EnumPairing {
  private EnumPairing() {}

  static Expr convert(Source from, Target to, List<Renaming> renames, Scope scope) {
    List<String> sources = Objects.requireNonNull(scope.structures().constants(from.type));
    List<String> targets = Objects.requireNonNull(scope.structures().constants(to.type()));
    Map<String, String> renamed = new HashMap<>();
    for (Renaming rename : renames) {
      require("from", rename.from(), from.type, sources);
      require("to", rename.to(), to.type(), targets);
      if (!rename.via().isEmpty() || renamed.put(rename.from(), rename.to()) != null) {
        throw new Refusal(
            Key.ADAPTER_RENAME,
            "'" + rename.from() + "' is renamed twice, or has a via",
            "pair it with one constant");
      }
    }
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String constant : sources) {
      List<String> matches =
          PropertyNames.matching(
              targets, Function.identity(), renamed.getOrDefault(constant, constant));
      if (matches.size() != 1) {
        throw new Refusal(
            Key.ADAPTER_MISSING,
            "%s may be %s.%s, which has no one match in %s"
                .formatted(from, from.type, constant, to.type()),
            "declare `@Rename(from = \"%s\", to = \"...\") %s convert(%s value);`"
                .formatted(constant, to.type(), from.type));
      }
      pairs.put(constant, matches.get(0));
    }
    return pairs.isEmpty()
        ? Expr.literal("null")
        : from.unlessNull(new Expr.Constants(from.read(), to.type(), pairs));
  }

  private static void require(
      String element, String name, TaggedType type, List<String> constants) {
    if (!constants.contains(name)) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "@Rename(%s = \"%s\") names no constant of %s".formatted(element, name, type),
          "use one of " + PropertyNames.quoted(constants.stream()));
    }
  }
}
