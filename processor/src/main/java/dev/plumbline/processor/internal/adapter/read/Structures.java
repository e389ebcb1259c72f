package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Enclosed;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Answers a planner's questions about classes, in plain values. */
public final class Structures {
  private final ClassMemberReader reader;
  private final VendorMirrors mirrors;
  private final String packageName;
  private final Map<TaggedType, Structure> cache = new HashMap<>();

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

  private Structure read(TaggedType type) {
    TypeElement element = reader.element(type);
    if (element.getKind() != ElementKind.RECORD) {
      return BeanReader.of(members(type));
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
