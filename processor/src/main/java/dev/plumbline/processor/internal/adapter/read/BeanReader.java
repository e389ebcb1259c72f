package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the properties of a class that is not a record: getters, setters, fields, constructors. */
final class BeanReader {
  private final ClassMembers members;
  private final List<Property> readable = new ArrayList<>();
  private final List<Property> setters = new ArrayList<>();

  private final Predicate<String> omitted;

  private BeanReader(ClassMembers members, Predicate<String> omitted) {
    this.members = members;
    this.omitted = omitted;
  }

  /** A setter that cannot be called is no obstacle if its property is {@code omitted}. */
  static Structure of(ClassMembers members, Predicate<String> omitted) {
    return new BeanReader(members, omitted).structure();
  }

  /** The names of the setters and assignable fields, even of a class that cannot be made. */
  static List<String> settable(ClassMembers members) {
    Stream<String> setters =
        members.methods().stream()
            .filter(method -> method.parameters().size() == 1)
            .flatMap(method -> Stream.ofNullable(Property.after("set", method.name())));
    Stream<String> fields =
        members.fields().stream()
            .map(Variable::name)
            .filter(name -> !members.finalFields().contains(name));
    return Stream.concat(setters, fields).distinct().toList();
  }

  private Structure structure() {
    List<Signature> methods = members.methods().stream().filter(m -> m.thrown().isEmpty()).toList();
    for (Signature method : methods) {
      String name = Property.after("set", method.name());
      if (name != null && method.parameters().size() == 1) {
        TaggedType type = method.parameters().get(0).type();
        setters.add(new Property(name, type, Property.Access.METHOD, method.name()));
      }
    }
    for (Signature method : methods) {
      if (method.parameters().isEmpty() && method.result() != null) {
        String name = Property.readBy(method.name());
        addOnce(
            readable, new Property(name, method.result(), Property.Access.METHOD, method.name()));
      }
    }
    for (Variable field : members.fields()) {
      Property property =
          new Property(field.name(), field.type(), Property.Access.FIELD, field.name());
      addOnce(readable, property);
      if (!members.finalFields().contains(field.name()) && named(setters, field.name()).isEmpty()) {
        setters.add(property);
      }
    }
    readable.replaceAll(this::withAllTags);
    return withWritable();
  }

  private Structure withWritable() {
    List<List<Property>> constructors =
        members.constructors().stream()
            .filter(constructor -> constructor.thrown().isEmpty())
            .map(this::arguments)
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingLong(this::unreached).thenComparingInt(List::size))
            .toList();
    if (constructors.isEmpty()) {
      return unwritable(
          "it has no usable constructor that takes nothing, or whose parameters are known to be"
              + " named after its properties");
    }
    List<Property> writable = new ArrayList<>(constructors.get(0));
    for (Property setter : setters) {
      List<Property> overloads = named(setters, setter.name());
      List<Property> asRead =
          overloads.stream()
              .filter(
                  each ->
                      named(readable, each.name()).stream()
                          .anyMatch(getter -> getter.type().isSameType(each.type())))
              .toList();
      if (overloads.size() > 1 && asRead.size() != 1 && !omitted.test(setter.name())) {
        return unwritable(setter.member() + "() is overloaded, and no getter says which to call");
      }
      if (named(writable, setter.name()).isEmpty()) {
        writable.add(withAllTags(asRead.size() == 1 ? asRead.get(0) : setter));
      }
    }
    for (Signature method : members.methods()) {
      String name = Property.after("set", method.name());
      if (name != null && method.parameters().size() == 1 && named(writable, name).isEmpty()) {
        if (!omitted.test(name)) {
          return unwritable(method + " throws " + method.thrown().get(0));
        }
        writable.add(
            new Property(
                name, method.parameters().get(0).type(), Property.Access.METHOD, method.name()));
      }
    }
    long filled = writable.stream().filter(each -> !omitted.test(each.name())).count();
    for (Signature constructor : members.constructors()) {
      if (constructor.parameters().size() > filled
          && unreached(writable) > 0
          && constructor.parameters().stream().anyMatch(ClassMemberReader::isUnnamed)) {
        return unwritable("the names of its constructor's parameters are not in its class file");
      }
    }
    return writable.isEmpty() && !readable.isEmpty()
        ? unwritable("it has no setters, and no fields that can be assigned")
        : new Structure(List.copyOf(readable), List.copyOf(writable), null);
  }

  private Structure unwritable(String obstacle) {
    return new Structure(List.copyOf(readable), List.of(), obstacle);
  }

  /** How many properties neither these arguments nor a setter would give a value. */
  private long unreached(List<Property> arguments) {
    return readable.stream()
        .filter(
            each ->
                named(arguments, each.name()).isEmpty() && named(setters, each.name()).isEmpty())
        .count();
  }

  /** A constructor's parameters as properties, if each has the name or the kind of just one. */
  private Optional<List<Property>> arguments(Signature constructor) {
    List<Property> arguments = new ArrayList<>();
    for (Variable parameter : constructor.parameters()) {
      String kind = parameter.type().tag(Facet.KIND);
      List<Property> matches =
          ClassMemberReader.isUnnamed(parameter) && kind != null
              ? readable.stream().filter(each -> kind.equals(each.type().tag(Facet.KIND))).toList()
              : named(readable, parameter.name());
      if (matches.size() != 1) {
        return Optional.empty();
      }
      String name = matches.get(0).name();
      arguments.add(
          withAllTags(new Property(name, parameter.type(), Property.Access.CONSTRUCTOR, name)));
    }
    return Optional.of(arguments);
  }

  /** A tag on the getter, the setter, the field or a constructor's parameter holds for them all. */
  private Property withAllTags(Property property) {
    List<Variable> others = new ArrayList<>();
    Stream.concat(readable.stream(), setters.stream())
        .forEach(other -> others.add(new Variable(other.name(), other.type())));
    others.addAll(members.fields());
    others.addAll(members.hiddenFields());
    members.constructors().forEach(constructor -> others.addAll(constructor.parameters()));
    TaggedType type = property.type();
    for (Variable other : others) {
      if (Property.plain(other.name()).equals(Property.plain(property.name()))
          && other.type().isSameType(type)
          && (other.name().equals(property.name()) || named(readable, other.name()).size() < 2)) {
        type = type.orElse(other.type());
      }
    }
    return new Property(property.name(), type, property.access(), property.member());
  }

  private static void addOnce(List<Property> properties, Property property) {
    if (properties.stream().noneMatch(other -> other.name().equals(property.name()))) {
      properties.add(property);
    }
  }

  private static List<Property> named(List<Property> properties, String name) {
    return PropertyNames.matching(properties, Property::name, name);
  }
}
