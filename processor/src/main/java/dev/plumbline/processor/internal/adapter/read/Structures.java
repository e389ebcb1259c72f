package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Enclosed;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Answers a planner's questions about classes, in plain values. */
public final class Structures {
  private final ClassMemberReader reader;
  private final VendorMirrors mirrors;
  private final String packageName;
  private final Map<TaggedType, Structure> cache = new HashMap<>();
  private final Map<TaggedType, ClassMembers> memberCache = new HashMap<>();

  public Structures(ClassMemberReader reader, VendorMirrors mirrors, String packageName) {
    this.reader = reader;
    this.mirrors = mirrors;
    this.packageName = packageName;
  }

  /** A type with its mirrors' tags, and with a container's tags moved to its elements. */
  public TaggedType normal(TaggedType type) {
    return Sense.fromKinds(Containers.normal(mirrors.describe(type)));
  }

  /** The properties of a type, or null for a primitive, an array, an enum or one of the JDK's. */
  public @Nullable Structure of(TaggedType type) {
    if (type.classId() == null || type.name().startsWith("java.") || constants(type) != null) {
      return null;
    }
    return cache.computeIfAbsent(type, this::read);
  }

  /**
   * The same for a type that is to be made, through its builder if there is no other way. The
   * properties that are {@code omitted} are still listed, but need not be possible to fill.
   */
  public @Nullable Structure toMake(TaggedType type, Predicate<String> omitted) {
    Structure plain = of(type);
    if (plain == null || reader.element(type).getKind() == ElementKind.RECORD) {
      return plain;
    }
    ClassMembers own = members(type);
    Structure bean = BeanReader.of(own, omitted);
    List<BuilderType> builders = bean.writable().isEmpty() ? builders(type) : List.of();
    if (builders.size() > 1) {
      return new Structure(
          bean.readable(),
          List.of(),
          PropertyNames.quoted(builders.stream().map(each -> each.factory() + "()"))
              + " each give a builder");
    }
    return builders.isEmpty()
        ? bean
        : new BuilderReader(
                this,
                builders.get(0),
                members(builders.get(0), type),
                own,
                bean.readable(),
                omitted)
            .read();
  }

  /**
   * Those named {@code builder} or {@code newBuilder}, else any static method, else {@code new}.
   */
  private List<BuilderType> builders(TaggedType type) {
    Map<Integer, List<BuilderType>> byRank = new TreeMap<>();
    for (BuilderType builder : reader.builders(type)) {
      ClassMembers members = members(builder, type);
      String factory = builder.factory();
      Predicate<Signature> simple = each -> each.parameters().isEmpty() && each.thrown().isEmpty();
      if (builder.type().isVisibleIn(packageName)
          && (factory != null || members.constructors().stream().anyMatch(simple))
          && members.methods().stream()
              .filter(simple)
              .anyMatch(
                  each ->
                      each.name().equals("build")
                          && each.result() != null
                          && each.result().isSameType(type))) {
        int rank = factory == null ? 2 : factory.matches("builder|newBuilder") ? 0 : 1;
        byRank.computeIfAbsent(rank, key -> new ArrayList<>()).add(builder);
      }
    }
    return byRank.values().stream().findFirst().orElse(List.of());
  }

  /** The variables of a {@code Builder<?, ?>} are read as their bounds. */
  private ClassMembers members(BuilderType builder, TaggedType built) {
    TaggedType type = builder.type().withTags(builder.type().tags().orElse(built.tags()));
    return members(
        type.parts().stream().anyMatch(part -> part.form() == Form.EXTENDS)
            ? type.withParts(List.of())
            : type);
  }

  /** The properties that mirrors leave out of a class. */
  public List<String> omitted(TaggedType type) {
    return mirrors.omitted(type);
  }

  /** Refuses a name that an {@code @Omit} on the mirror of a class could never leave out. */
  public void requireOmittable(TaggedType type, List<String> names) {
    Structure structure = toMake(type, name -> true);
    Stream<String> made =
        structure == null ? Stream.empty() : structure.writable().stream().map(Property::name);
    List<String> all =
        Stream.concat(made, BeanReader.settable(members(type)).stream()).distinct().toList();
    names.forEach(name -> Omissions.require(name, all, type));
  }

  private Structure read(TaggedType type) {
    TypeElement element = reader.element(type);
    if (element.getKind() != ElementKind.RECORD) {
      return BeanReader.of(members(type), name -> false);
    }
    if (type.parts().size() != element.getTypeParameters().size()
        || type.parts().stream()
            .anyMatch(part -> part.form() == Form.EXTENDS || part.form() == Form.SUPER)) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          "the types of the components of %s are not known".formatted(type),
          "give the record type arguments, and no wildcards");
    }
    List<Variable> components =
        reader.components(type).stream().map(each -> mirrors.describe(type, each)).toList();
    return new Structure(
        properties(components, Property.Access.METHOD),
        properties(components, Property.Access.CONSTRUCTOR),
        null);
  }

  private static List<Property> properties(List<Variable> components, Property.Access access) {
    return components.stream()
        .map(each -> new Property(each.name(), each.type(), access, each.name()))
        .toList();
  }

  /** The members of a class, with their mirrors' tags. */
  public ClassMembers members(TaggedType type) {
    return memberCache.computeIfAbsent(type, this::readMembers);
  }

  private ClassMembers readMembers(TaggedType type) {
    ClassMembers own = reader.read(type);
    return new ClassMembers(
        own.methods().stream().map(each -> mirrors.describe(type, each)).toList(),
        own.fields().stream().map(each -> mirrors.describe(type, each)).toList(),
        own.finalFields(),
        own.hiddenFields(),
        own.constructors().stream().map(each -> mirrors.describe(type, each)).toList());
  }

  /** The constants of an enum, or null for any other type. */
  public @Nullable List<String> constants(TaggedType type) {
    if (type.classId() == null || reader.element(type).getKind() != ElementKind.ENUM) {
      return null;
    }
    return Enclosed.in(reader.element(type)).stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(member -> member.getSimpleName().toString())
        .toList();
  }

  /** Whether one type can be assigned to another that has no type arguments. */
  public boolean isSubclass(TaggedType type, TaggedType other) {
    return type.classId() != null
        && other.classId() != null
        && other.parts().isEmpty()
        && reader.isSubclass(type, other);
  }

  /** Refuses a type that the generated class could not name. */
  public void requireVisible(TaggedType type, String user) {
    if (!type.isVisibleIn(packageName)) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          "%s uses %s, which the generated class cannot see".formatted(user, type),
          "make that type public, or package-private in the adapter's package");
    }
  }
}
