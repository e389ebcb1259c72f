package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.document.model.ApiFacts.Member;
import dev.plumbline.processor.internal.document.model.ApiFacts.Role;
import dev.plumbline.processor.internal.document.model.ApiFacts.Value;
import dev.plumbline.processor.internal.types.Enclosed;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * Reads the public members of a class. A method has the tags and the Javadoc that it leaves out
 * from those that it overrides.
 */
final class ApiMemberReader {
  private final TagReader reader;
  private final Meanings meanings;
  private final Collection<TaggedType> mentioned;

  /** A member, and the use of the class that declares it. */
  private record Declared(Element element, TaggedType owner) {}

  /** Each type that a member has is added to {@code mentioned}. */
  ApiMemberReader(TagReader reader, Meanings meanings, Collection<TaggedType> mentioned) {
    this.reader = reader;
    this.meanings = meanings;
    this.mentioned = mentioned;
  }

  static boolean isJdk(String qualifiedName) {
    return qualifiedName.startsWith("java.");
  }

  /** A record's components or an enum's constants, and with {@code whole} the other members too. */
  List<Member> read(TypeElement type, TaggedType use, boolean whole) {
    List<Member> members = new ArrayList<>();
    for (RecordComponentElement component : TagReader.componentsOf(type)) {
      String name = component.getSimpleName().toString();
      TaggedType held = reader.component(component, use);
      members.add(field(name, use, held, meanings.of(use, name), List.of(Member.COMPONENT)));
    }
    for (Element each : Enclosed.in(type)) {
      if (each.getKind() == ElementKind.ENUM_CONSTANT) {
        String name = each.getSimpleName().toString();
        String meaning = meanings.javadoc(each).description();
        members.add(
            new Member(
                name, Role.CONSTANT, use.name(), meaning, List.of(), null, List.of(), List.of()));
      }
    }
    List<Declared> all = new ArrayList<>();
    if (whole) {
      gather(type, use, new HashSet<>(), all);
    }
    for (Declared each : all) {
      String name = each.element().getSimpleName().toString();
      if (each.element() instanceof TypeElement nested) {
        mentioned.add(TagReader.rawUseOf(nested));
      } else if (each.element() instanceof ExecutableElement method) {
        if (!isImplied(method) && all.stream().noneMatch(other -> overrides(other, each, type))) {
          members.add(
              method(method, each, all.stream().filter(o -> overrides(each, o, type)).toList()));
        }
      } else if (each.element() instanceof VariableElement field
          && field.getKind() == ElementKind.FIELD) {
        String meaning = meanings.javadoc(field).description();
        TaggedType held = reader.field(field, each.owner());
        members.add(
            field(
                name,
                each.owner(),
                held,
                meaning,
                modifiers(field, Modifier.STATIC, Modifier.FINAL)));
      }
    }
    return List.copyOf(members);
  }

  private void gather(TypeElement type, TaggedType use, Set<String> seen, List<Declared> all) {
    boolean inherited = !seen.isEmpty();
    if (!seen.add(use.name())) {
      return;
    }
    for (Element each : Enclosed.in(type)) {
      Set<Modifier> modifiers = each.getModifiers();
      boolean stays =
          each.getKind() == ElementKind.CONSTRUCTOR || modifiers.contains(Modifier.STATIC);
      if (modifiers.contains(Modifier.PUBLIC) && !(inherited && stays)) {
        all.add(new Declared(each, use));
      }
    }
    for (TaggedType supertype : reader.supertypes(type, use)) {
      if (!isJdk(supertype.name())) {
        gather(reader.elementOf(supertype, type), supertype, seen, all);
      }
    }
  }

  /** Whether it says no more than what the compiler would write, or a record's components do. */
  private boolean isImplied(ExecutableElement method) {
    TypeElement owner = TagReader.owner(method);
    String name = method.getSimpleName().toString();
    int arity = method.getParameters().size();
    List<? extends RecordComponentElement> components = TagReader.componentsOf(owner);
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return owner.getKind() == ElementKind.RECORD
          ? arity == components.size()
          : arity == 0 && meanings.javadoc(method).description().isEmpty();
    }
    String shape = name + "/" + arity;
    return Set.of("toString/0", "hashCode/0", "equals/1").contains(shape)
        || (owner.getKind() == ElementKind.ENUM && Set.of("values/0", "valueOf/1").contains(shape))
        || (arity == 0 && components.stream().anyMatch(c -> c.getSimpleName().contentEquals(name)));
  }

  private boolean overrides(Declared one, Declared other, TypeElement in) {
    return one.element() instanceof ExecutableElement overrider
        && other.element() instanceof ExecutableElement overridden
        && reader.overrides(overrider, overridden, in);
  }

  private Member method(ExecutableElement method, Declared own, List<Declared> overridden) {
    int arity = method.getParameters().size();
    String description = "";
    // The parameters, and then the result.
    List<TaggedType> types = new ArrayList<>();
    List<String> texts = new ArrayList<>(Collections.nCopies(arity + 1, ""));
    for (Declared each : Stream.concat(Stream.of(own), overridden.stream()).toList()) {
      ExecutableElement version = (ExecutableElement) each.element();
      Javadoc doc = meanings.javadoc(version);
      description = description.isEmpty() ? doc.description() : description;
      for (int i = 0; i <= arity; i++) {
        TaggedType type =
            i < arity
                ? reader.parameter(version, i, each.owner())
                : reader.result(version, each.owner());
        if (i == types.size()) {
          types.add(type);
        }
        types.set(i, types.get(i).orElse(type));
        if (texts.get(i).isEmpty()) {
          texts.set(
              i,
              i < arity
                  ? doc.parameter(version.getParameters().get(i).getSimpleName())
                  : doc.result());
        }
      }
    }
    List<Value> parameters = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      parameters.add(value(reader.parameterName(method, i), types.get(i), texts.get(i)));
    }
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    boolean returns = method.getReturnType().getKind() != TypeKind.VOID;
    return new Member(
        (constructs ? TagReader.owner(method) : method).getSimpleName().toString(),
        constructs ? Role.CONSTRUCTOR : Role.METHOD,
        own.owner().name(),
        description,
        List.copyOf(parameters),
        returns ? value("(result)", types.get(arity), texts.get(arity)) : null,
        method.getThrownTypes().stream().map(Object::toString).toList(),
        modifiers(method, Modifier.ABSTRACT, Modifier.STATIC));
  }

  private static List<String> modifiers(Element member, Modifier... wanted) {
    return Stream.of(wanted)
        .filter(member.getModifiers()::contains)
        .map(Modifier::toString)
        .toList();
  }

  private Member field(
      String name, TaggedType owner, TaggedType type, String meaning, List<String> modifiers) {
    Value value = value(name, type, meaning);
    return new Member(
        name, Role.FIELD, owner.name(), meaning, List.of(), value, List.of(), modifiers);
  }

  private Value value(String name, TaggedType type, String meaning) {
    mentioned.add(type);
    List<Item> arguments = new ArrayList<>();
    addArguments(name, type, arguments);
    return new Value(Item.of(name, type, meaning), List.copyOf(arguments));
  }

  private static void addArguments(String name, TaggedType type, List<Item> arguments) {
    boolean several = type.parts().size() > 1;
    for (int i = 0; i < type.parts().size(); i++) {
      Item part = Item.of(several ? name + "<" + (i + 1) + ">" : name, type.parts().get(i), "");
      if (several && !part.tags().equals(Tags.NONE)) {
        arguments.add(part);
      }
      addArguments(part.name(), type.parts().get(i), arguments);
    }
  }
}
