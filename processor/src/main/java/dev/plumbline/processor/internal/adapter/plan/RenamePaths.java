package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Renaming;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the paths in {@code @Rename}s, and records in a scope what fills what. */
final class RenamePaths {
  private static final Pattern STEP =
      Pattern.compile("\\G(?:(?:^|(?<!^)\\.)([^.\\[\\]\\s]+)|(\\[(?:0|[1-9]\\d{0,3})\\]))");
  private static final int MAX_STEPS = 32;

  private RenamePaths() {}

  static void link(List<Renaming> renames, Source root, Target result, Scope scope) {
    for (Renaming rename : renames) {
      List<Source> sources =
          list(rename.from()).stream().map(path -> source(path, root, scope)).toList();
      List<Target> targets =
          list(rename.to()).stream().map(path -> target(path, result, scope)).toList();
      Source source = sources.get(0);
      List<TaggedType> given = sources.stream().map(each -> each.type).toList();
      List<TaggedType> wanted = targets.stream().map(Target::type).toList();
      if (!rename.via().isEmpty()) {
        source = AdapterCalls.via(rename.via(), sources, targets.get(0), scope);
      } else if (WeekTimes.isPair(given)
          && (WeekTimes.isPair(wanted) || WeekTimes.isSingle(wanted))) {
        source = WeekTimes.join(sources, scope);
      } else if (Triangles.isSix(given)) {
        source = Triangles.join(sources, scope);
      } else if (sources.size() > 1) {
        requireComponents(rename.from(), given);
        source = SourceMembers.inOrder("'" + rename.from() + "'", source.parent, sources);
      }
      List<Source> pieces =
          WeekTimes.isPair(wanted) && WeekTimes.isSingle(List.of(source.type))
              ? WeekTimes.split(source, targets, scope)
              : Triangles.isSix(wanted) ? Triangles.split(source, targets, scope) : List.of();
      for (int i = 0; i < pieces.size(); i++) {
        add(targets.get(i), new RenameLink(pieces.get(i), null), scope);
      }
      if (!pieces.isEmpty()) {
        continue;
      }

      if (targets.size() == 1) {
        add(targets.get(0), new RenameLink(source, null), scope);
        continue;
      }
      requireComponents(rename.to(), wanted);
      List<VectorPart> parts = VectorPart.ofList(targets, Target::part);
      for (int i = 0; i < targets.size(); i++) {
        add(targets.get(i), new RenameLink(source, parts.get(i).role()), scope);
      }
    }
  }

  private static List<String> list(String text) {
    return Arrays.stream(text.split(",", -1)).map(String::strip).toList();
  }

  private static void requireComponents(String text, List<TaggedType> types) {
    if (types.size() > 4
        || !types.stream().allMatch(Dimensions::isNumber)
        || Set.copyOf(list(text)).size() < types.size()) {
      throw refusal(
          "\"" + text + "\" is not one vector or rotation",
          "list two to four different numbers, or the six of a covariance");
    }
  }

  private static void add(Target to, RenameLink link, Scope scope) {
    String path = Objects.requireNonNull(to.path());
    boolean within =
        scope.links.keySet().stream()
            .anyMatch(
                other ->
                    other.isEmpty()
                        || path.startsWith(other + ".")
                        || path.startsWith(other + "["));
    if (within || scope.hasLinksBelow(to) || scope.links.put(path, link) != null) {
      throw refusal("two @Renames fill '" + path + "'", "remove one of them");
    }
  }

  private static List<String> steps(String path) {
    List<String> steps = new ArrayList<>();
    Matcher matcher = STEP.matcher(path);
    int end = 0;
    while (steps.size() < MAX_STEPS && matcher.find()) {
      steps.add(matcher.group(1) != null ? matcher.group(1) : matcher.group(2));
      end = matcher.end();
    }
    if (end != path.length()) {
      throw refusal(
          "\"" + path + "\" is not a path of at most " + MAX_STEPS + " steps",
          "write it like \"pose.position.x\" or \"q[3]\"");
    }
    return steps;
  }

  private static Source source(String path, Source root, Scope scope) {
    Source source = root;
    for (String step : steps(path)) {
      if (step.startsWith("[") && Containers.isIndexed(source.type)) {
        source =
            SourceMembers.element(
                source, Integer.parseInt(step.substring(1, step.length() - 1)), scope);
      } else {
        source =
            property(
                "from", path, step, source.type, SourceMembers.of(source, scope), each -> each.key);
      }
    }
    return source;
  }

  private static Target target(String path, Target result, Scope scope) {
    Target target = result;
    for (String step : steps(path)) {
      if (step.startsWith("[") && Containers.isIndexed(target.type())) {
        target = target.member(step, Containers.element(target.type()), null);
      } else if (target.key().startsWith("[")) {
        throw refusal(
            "\"" + path + "\" goes inside an element",
            "declare a method that converts the element, and put the @Rename there");
      } else {
        TaggedProperty slot =
            property(
                "to",
                path,
                step,
                target.type(),
                StructureBuilder.slots(target, scope),
                TaggedProperty::name);
        target = target.member(slot.name(), slot.type(), slot.part());
      }
    }
    return target;
  }

  private static <T> T property(
      String element,
      String path,
      String step,
      TaggedType owner,
      List<T> all,
      Function<T, String> nameOf) {
    List<T> found = PropertyNames.matching(all, nameOf, step);
    found = found.isEmpty() ? PropertyNames.matching(all, nameOf, Property.readBy(step)) : found;
    if (found.size() != 1) {
      throw refusal(
          "@Rename(%s = \"%s\") names no property of %s".formatted(element, path, owner),
          !all.isEmpty()
              ? "use one of " + PropertyNames.quoted(all.stream().map(nameOf))
              : Containers.isContainer(owner)
                  ? "declare a method that converts what it holds, and put the @Rename there"
                  : "remove the @Rename");
    }
    return found.get(0);
  }

  private static Refusal refusal(String problem, String remedy) {
    return new Refusal(Key.ADAPTER_RENAME, problem, remedy);
  }
}
