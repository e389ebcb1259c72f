package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, for each property of a target, what in the source or the extra inputs fills it. */
final class PropertyPairing {
  private final @Nullable Source from;
  private final Target whole;
  private final List<Target> targets;
  private final Scope scope;
  private final List<Source> members;

  PropertyPairing(@Nullable Source from, Target whole, List<Target> targets, Scope scope) {
    this.from = from;
    this.whole = whole;
    this.targets = targets;
    this.scope = scope;
    this.members = from == null ? List.of() : SourceMembers.of(from, scope);
  }

  List<Expr> fillAll() {
    List<Target> missing = targets.stream().filter(to -> !canFill(to)).toList();
    if (!missing.isEmpty()) {
      throw missing(missing);
    }
    return targets.stream().map(this::fill).toList();
  }

  boolean canFill(Target to) {
    return scope.links.containsKey(to.path()) || scope.hasLinksBelow(to) || find(to) != null;
  }

  Expr fill(Target to) {
    if (scope.links.containsKey(to.path())) {
      return StructureBuilder.linked(to, scope);
    }
    Source source = find(to);
    if (source == null) {
      return Containers.isIndexed(to.type())
          ? StructureBuilder.byIndex(to, scope)
          : StructureBuilder.structure(null, to, scope);
    }
    return scope.convert(scope.inputs.all().contains(source) ? scope.use(source) : source, to);
  }

  private @Nullable Source find(Target to) {
    return Stream.<Supplier<@Nullable Source>>of(
            () -> named(members, to.key(), to),
            () -> named(scope.inputs.all(), to.key(), to),
            () -> inside(to),
            () -> gathered(to),
            () -> byRole(to),
            () -> AxisDirections.match(to, targets, members),
            () -> Poses.match(to, targets, members),
            () -> repeated(to))
        .map(Supplier::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Source named(List<Source> sources, String name, Target to) {
    return one(PropertyNames.matching(sources, each -> each.key, name), to);
  }

  private static @Nullable Source one(List<Source> found, Target to) {
    if (found.size() > 1) {
      throw new Refusal(
          Key.ADAPTER_MISSING,
          "%s could each fill %s"
              .formatted(
                  found.stream().map(each -> each.name).collect(Collectors.joining(" and ")), to),
          "choose one with @Rename");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** {@code pointsList} for {@code points}, as protobuf names the getter of a repeated field. */
  private @Nullable Source repeated(Target to) {
    String suffix = Containers.isMap(to.type()) ? "Map" : "List";
    Source found =
        Containers.isSequence(to.type())
                || Containers.isMap(to.type())
                || Covariances.isMatrix(to.type())
            ? named(members, to.key() + suffix, to)
            : null;
    return found != null && found.type.name().equals("com.google.protobuf.ProtocolStringList")
        ? found.retagged(
            KnownTypes.named("java.util", "List")
                .withParts(List.of(KnownTypes.named("java.lang", "String"))))
        : found;
  }

  /** {@code accel.x} for {@code accelX}. */
  private @Nullable Source inside(Target to) {
    String name = Property.plain(to.key());
    List<Source> found = new ArrayList<>();
    for (Source member : members) {
      String prefix = Property.plain(member.key);
      Source inner =
          name.startsWith(prefix)
              ? named(SourceMembers.of(member, scope), name.substring(prefix.length()), to)
              : null;
      if (inner == null && to.part() != null && to.part().stem().equals(prefix)) {
        inner = SourceMembers.component(member, to.part().role(), scope);
      }
      if (inner != null) {
        found.add(inner);
      }
    }
    return one(found, to);
  }

  /** {@code accelX}, {@code accelY} and {@code accelZ} for {@code accel}. */
  private @Nullable Source gathered(Target to) {
    TaggedType type = Containers.isOptional(to.type()) ? Containers.element(to.type()) : to.type();
    boolean array = Containers.isIndexed(type);
    if (!array && scope.structures().of(type) == null) {
      return null;
    }
    String name = Property.plain(to.key());
    List<Source> found = new ArrayList<>();
    for (Source member : members) {
      String key = Property.plain(member.key);
      VectorPart part = member.part;
      VectorPart own =
          part != null && part.stem().equals(name) ? new VectorPart(part.role(), "") : null;
      boolean component = own != null && !(array && own.role().isRotation());
      if (key.startsWith(name) && (component || !array)) {
        found.add(member.listedAs(key.substring(name.length()), own != null ? own : part));
      } else if (own != null && component) {
        found.add(member.listedAs(own.role().word(), own));
      }
    }
    String all = found.stream().map(each -> each.name).collect(Collectors.joining(", "));
    return found.isEmpty() ? null : Source.list(all, from, found);
  }

  /** The same component of the same vector or rotation, as {@code w} is for {@code s}. */
  private @Nullable Source byRole(Target to) {
    VectorPart part = to.part();
    if (part == null || from == null) {
      return null;
    }
    boolean rotation = part.role().isRotation();
    List<Source> group =
        members.stream()
            .filter(
                each ->
                    each.part != null
                        && each.part.stem().equals(part.stem())
                        && each.part.role().isRotation() == rotation)
            .toList();
    Source same = SourceMembers.withRole(group, part.role());
    if (same != null || (rotation && !group.isEmpty())) {
      return same != null ? same : group.get(0);
    }
    if (!targets.stream().allMatch(each -> part.goesWith(each.part()))) {
      return null;
    }
    if (Containers.isIndexed(from.type)
        && !rotation
        && Dimensions.isNumber(Containers.element(from.type))) {
      return SourceMembers.component(
          SourceMembers.asVector(from, targets.size(), scope), part.role(), scope);
    }
    boolean nothingElse = members.stream().allMatch(each -> each.part != null);
    return nothingElse || (rotation && from.type.name().startsWith("dev.plumbline.geometry."))
        ? SourceMembers.component(from, part.role(), scope)
        : null;
  }

  /** What a {@code @Rename} would name: the one spare property, or three numbers for a vector. */
  private String candidate(List<String> unused, Target to) {
    boolean vector =
        unused.size() == 3
            && (Containers.isIndexed(to.type()) || scope.structures().of(to.type()) != null)
            && members.stream()
                .filter(each -> unused.contains(each.key))
                .allMatch(each -> Dimensions.isNumber(each.type));
    return unused.size() == 1 || vector ? String.join(", ", unused) : "...";
  }

  private Refusal missing(List<Target> missing) {
    Set<String> taken =
        scope.links.values().stream()
            .map(link -> link.source().name)
            .collect(Collectors.toCollection(HashSet::new));
    targets.stream()
        .filter(to -> !scope.links.containsKey(to.path()))
        .map(this::find)
        .filter(Objects::nonNull)
        .forEach(source -> taken.add(source.name));
    List<String> unused =
        members.stream().filter(each -> !taken.contains(each.name)).map(each -> each.key).toList();
    String names = PropertyNames.quoted(missing.stream().map(Target::key));
    Target first = missing.get(0);
    String source =
        from == null ? "the source" : from.listed != null ? from.name : from.type.toString();
    String where =
        first.path() == null
            ? "declare a method from %s to %s with ".formatted(source, whole.type())
            : "add ";
    String week = WeekTimes.remedy(members, missing);
    return new Refusal(
        Key.ADAPTER_MISSING,
        "%s has nothing in %s to fill %s of %s".formatted(whole, source, names, whole.type()),
        (week != null
                ? where + week
                : unused.isEmpty()
                    ? "add %s to %s, %s, or write a default method"
                        .formatted(
                            names,
                            source,
                            scope.inputs.add(Dimensions.declared(first.type()) + " " + first.key()))
                    : "%s@Rename(from = \"%s\", to = \"%s\"); not yet used: %s"
                        .formatted(
                            where,
                            candidate(unused, first),
                            Objects.requireNonNullElse(first.path(), first.key()),
                            PropertyNames.quoted(unused.stream())))
            + omission(missing));
  }

  /** The other remedy, for properties that an instance can be made without. */
  private String omission(List<Target> missing) {
    String names =
        StructureBuilder.slots(whole, scope).stream()
            .filter(slot -> slot.property().access() != Property.Access.CONSTRUCTOR)
            .map(TaggedProperty::name)
            .filter(name -> missing.stream().anyMatch(to -> to.key().equals(name)))
            .collect(Collectors.joining("\", \""));
    return names.isEmpty()
        ? ""
        : "; to leave properties unset, put @Omit({\"%s\"}) on %sa @Describes mirror of %s"
            .formatted(names, "".equals(whole.path()) ? "the method or on " : "", whole.type());
  }
}
