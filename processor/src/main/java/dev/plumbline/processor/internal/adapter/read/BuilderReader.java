package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties that a class's builder sets, with the tags that either class gives them. */
final class BuilderReader {
  /** The first words of methods that change a builder, but are not there to set one property. */
  private static final Pattern OPERATION =
      Pattern.compile("(add|put|remove|clear|merge|from|copy|apply)([A-Z].*)?");

  private static final Set<String> COLLECTIONS =
      Set.of("java.lang.Iterable", "java.util.Collection");

  private final Structures structures;
  private final BuilderType builder;
  private final ClassMembers members;
  private final List<Property> readable;
  private final Predicate<String> omitted;

  /** The built class's getters and fields, then the builder's fields. */
  private final List<Variable> known = new ArrayList<>();

  private final List<Variable> stored = new ArrayList<>();
  private final Map<String, List<Signature>> setters = new LinkedHashMap<>();

  /**
   * {@code members} are the builder's; {@code built} and {@code readable} are the built class's.
   */
  BuilderReader(
      Structures structures,
      BuilderType builder,
      ClassMembers members,
      ClassMembers built,
      List<Property> readable,
      Predicate<String> omitted) {
    this.structures = structures;
    this.builder = builder;
    this.members = members;
    this.readable = readable;
    this.omitted = omitted;
    stored.addAll(built.fields());
    stored.addAll(built.hiddenFields());
    readable.forEach(getter -> known.add(new Variable(getter.name(), getter.type())));
    known.addAll(stored);
    known.addAll(members.hiddenFields());
  }

  Structure read() {
    boolean protobuf = Protobuf.isBuilder(members);
    for (Signature method : members.methods()) {
      String name = propertyOf(method);
      if (name != null && (!protobuf || Protobuf.isField(name, members))) {
        setters.computeIfAbsent(name, key -> new ArrayList<>()).add(method);
      }
    }
    List<Property> writable = new ArrayList<>();
    for (Map.Entry<String, List<Signature>> entry : setters.entrySet()) {
      String name = entry.getKey();
      Signature setter = choose(name, entry.getValue());
      if (setter == null && !omitted.test(name)) {
        return unwritable(
            "%s() of its builder throws a checked exception, returns another builder, or is overloaded and no getter says which to call"
                .formatted(entry.getValue().get(0).name()));
      }
      Property property = property(name, setter == null ? entry.getValue().get(0) : setter);
      if (!addsOneElement(property)) {
        writable.add(protobuf ? Protobuf.withPresence(property, members) : property);
      }
    }
    for (Variable each : protobuf ? List.<Variable>of() : state()) {
      if (writable.stream().noneMatch(other -> alike(other.name(), each.name()))) {
        if (!omitted.test(each.name())) {
          return unwritable(
              "its builder has no method that takes the whole of '%s'".formatted(each.name()));
        }
        writable.add(new Property(each.name(), each.type(), Property.Access.METHOD, each.name()));
      }
    }
    String clash =
        protobuf
            ? Protobuf.clash(
                readable,
                writable.stream().map(Property::name).filter(omitted.negate()).toList(),
                structures)
            : null;
    return clash != null
        ? unwritable(clash)
        : new Structure(readable, List.copyOf(writable), null, builder);
  }

  private Structure unwritable(String obstacle) {
    return new Structure(readable, List.of(), obstacle, builder);
  }

  /** The property that a method sets, if it is a setter. */
  private @Nullable String propertyOf(Signature method) {
    if (method.parameters().size() != 1) {
      return null;
    }
    String name = method.name();
    boolean plain =
        !name.startsWith("get") && !name.equals("equals") && !OPERATION.matcher(name).matches();
    String stem =
        Stream.of("set", "with", "addAll", "putAll")
            .flatMap(prefix -> Stream.ofNullable(Property.after(prefix, name)))
            .findFirst()
            .orElse(null);
    boolean fluent = method.result() == null || isVendors(method.result());
    for (String each : stem == null ? List.of(name) : List.of(name, stem)) {
      List<Variable> same = namesakes(each);
      if (!same.isEmpty() && (fluent || stem != null) && !name.startsWith("get")) {
        return Stream.concat(
                PropertyNames.matching(readable, Property::name, each).stream(), readable.stream())
            .map(Property::name)
            .filter(getter -> alike(getter, each))
            .findFirst()
            .orElse(each);
      }
    }
    return stem != null ? stem : plain && fluent ? name : null;
  }

  /** A setter that returns some other builder may have left this one as it was. */
  private boolean isCallable(Signature setter) {
    TaggedType result = setter.result();
    return setter.thrown().isEmpty()
        && (result == null
            || !isVendors(result)
            || structures.isSubclass(builder.type(), result.withParts(List.of())));
  }

  private static boolean isVendors(TaggedType result) {
    return result.classId() != null && !result.name().startsWith("java.");
  }

  /** The overload that takes what the getter gives, or else the only one. */
  private @Nullable Signature choose(String name, List<Signature> overloads) {
    List<Signature> usable = overloads.stream().filter(this::isCallable).toList();
    List<Signature> asRead =
        usable.stream()
            .filter(
                each ->
                    namesakes(name).stream()
                        .limit(1)
                        .anyMatch(
                            getter ->
                                getter.type().isSameType(each.parameters().get(0).type())
                                    || getter.type().isSameType(taken(each))))
            .toList();
    // One that replaces the contents is better than one that adds to them.
    return Stream.concat(
            asRead.stream()
                .sorted(Comparator.comparing(each -> OPERATION.matcher(each.name()).matches())),
            usable.size() == 1 ? usable.stream() : Stream.empty())
        .findFirst()
        .orElse(null);
  }

  /** The type to pass: a list for any collection, and no wildcards. */
  private static TaggedType taken(Signature setter) {
    TaggedType type = setter.parameters().get(0).type();
    if (COLLECTIONS.contains(type.name()) && !type.parts().isEmpty()) {
      type = KnownTypes.named("java.util", "List").withTags(type.tags()).withParts(type.parts());
    }
    return Containers.isContainer(type)
            && type.parts().stream().noneMatch(part -> part.form() == Form.SUPER)
        ? type.withParts(type.parts().stream().map(Containers::bound).toList())
        : type;
  }

  private Property property(String name, Signature setter) {
    TaggedType type = taken(setter);
    List<Variable> others = new ArrayList<>(namesakes(name));
    if (Containers.isContainer(type) && Protobuf.isBuilder(members)) {
      others.addAll(namesakes(name + (Containers.isMap(type) ? "Map" : "List")));
    }
    for (Variable other : others) {
      type = withTagsOf(type, other.type());
    }
    boolean chained =
        setter.result() != null && setter.result().name().equals(builder.type().name());
    return new Property(
        name, type, chained ? Property.Access.CHAINED : Property.Access.METHOD, setter.name());
  }

  /**
   * The setter may take a {@code double} or a {@code List} where the getter has some other holder.
   */
  private static TaggedType withTagsOf(TaggedType type, TaggedType other) {
    if (type.isSameType(other)) {
      return Containers.normal(type).orElse(Containers.normal(other));
    }
    TaggedType inner = Containers.innermost(type);
    TaggedType held = other;
    while (!held.isSameType(inner) && (Containers.isContainer(held) || !held.parts().isEmpty())) {
      TaggedType element = Containers.element(held);
      held = element.withTags(element.tags().orElse(held.tags()));
    }
    return held.isSameType(inner) || (Primitive.of(held) != null && Primitive.of(inner) != null)
        ? type.withTags(type.tags().orElse(held.tags()))
        : type;
  }

  /** As Lombok's {@code point(p)} does beside {@code points(list)}. */
  private boolean addsOneElement(Property property) {
    return namesakes(property.name()).isEmpty()
        && property.member().equals(property.name())
        && setters.values().stream()
            .flatMap(List::stream)
            .map(BuilderReader::taken)
            .anyMatch(
                whole ->
                    Containers.isSequence(whole)
                        && Containers.element(whole).isSameType(property.type()));
  }

  /**
   * What an instance surely keeps, so that a builder with no setter for it would leave it unset.
   */
  private List<Variable> state() {
    Stream<Variable> getters =
        readable.stream()
            .filter(
                getter ->
                    stored.stream().anyMatch(field -> alike(field.name(), getter.name()))
                        || members.methods().stream()
                            .anyMatch(method -> method.name().equals(getter.name() + "Builder")))
            .map(getter -> new Variable(getter.name(), getter.type()));
    Stream<Variable> fields =
        stored.stream()
            .filter(
                field ->
                    members.hiddenFields().stream()
                        .anyMatch(other -> alike(other.name(), field.name())));
    return Stream.concat(getters, fields).toList();
  }

  private List<Variable> namesakes(String name) {
    return known.stream().filter(each -> alike(each.name(), name)).toList();
  }

  /** Fields and setters may keep the {@code is} that a getter's property has lost. */
  private static boolean alike(String a, String b) {
    return Property.plain(Property.readBy(a)).equals(Property.plain(Property.readBy(b)));
  }
}
