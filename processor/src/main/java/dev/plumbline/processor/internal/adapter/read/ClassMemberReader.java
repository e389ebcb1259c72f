package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Enclosed;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.UnresolvedException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads {@link ClassMembers}, from source or class files, as an adapter's class sees them. */
public final class ClassMemberReader {
  private static final Set<String> OF_OBJECT = Set.of("toString", "hashCode", "clone");

  private final ProcessingEnvironment environment;
  private final TagReader reader;
  private final TypeElement adapter;
  private final String packageName;

  public ClassMemberReader(
      ProcessingEnvironment environment, TagReader reader, TypeElement adapter) {
    this.environment = environment;
    this.reader = reader;
    this.adapter = adapter;
    this.packageName = ClassId.of(adapter).packageName();
  }

  TypeElement element(TaggedType type) {
    return reader.elementOf(type, adapter);
  }

  /** Whether the class of one type is, or extends, that of another. */
  public boolean isSubclass(TaggedType type, TaggedType other) {
    Types types = environment.getTypeUtils();
    return types.isSubtype(
        types.erasure(element(type).asType()), types.erasure(element(other).asType()));
  }

  List<Variable> components(TaggedType record) {
    return element(record).getRecordComponents().stream()
        .map(part -> new Variable(part.getSimpleName().toString(), reader.component(part, record)))
        .toList();
  }

  ClassMembers read(TaggedType use) {
    ClassMembers members =
        new ClassMembers(
            new ArrayList<>(),
            new ArrayList<>(),
            new HashSet<>(),
            new ArrayList<>(),
            new ArrayList<>());
    TypeElement type = element(use);
    collect(type, use, members, new HashSet<>());
    boolean inner =
        type.getNestingKind().isNested() && !type.getModifiers().contains(Modifier.STATIC);
    if (!inner && !type.getModifiers().contains(Modifier.ABSTRACT)) {
      for (ExecutableElement constructor :
          ElementFilter.constructorsIn(type.getEnclosedElements())) {
        if (isUsable(constructor)) {
          members.constructors().add(signature(constructor, use));
        }
      }
    }
    return members;
  }

  /**
   * The ways to get what may be a builder of a class: its static methods that take nothing, and the
   * class {@code Builder} within it.
   */
  List<BuilderType> builders(TaggedType use) {
    List<BuilderType> found = new ArrayList<>();
    for (Element member : element(use).getEnclosedElements()) {
      try {
        if (!member.getModifiers().contains(Modifier.STATIC) || !isUsable(member)) {
          continue;
        }
        if (member.getKind() == ElementKind.METHOD
            && ((ExecutableElement) member).getParameters().isEmpty()) {
          Signature method = signature((ExecutableElement) member, use);
          if (method.result() != null
              && method.result().classId() != null
              && hasBuild(method.result())
              && method.thrown().isEmpty()) {
            TaggedType type = method.result();
            boolean generic = !((ExecutableElement) member).getTypeParameters().isEmpty();
            found.add(
                new BuilderType(
                    generic && type.parts().size() == use.parts().size()
                        ? type.withParts(use.parts())
                        : type,
                    method.name()));
          }
        } else if (member.getKind() == ElementKind.CLASS
            && member.getSimpleName().contentEquals("Builder")) {
          TypeElement nested = (TypeElement) member;
          boolean generic = nested.getTypeParameters().size() == use.parts().size();
          found.add(
              new BuilderType(
                  TagReader.rawUseOf(nested).withParts(generic ? use.parts() : List.of()), null));
        }
      } catch (UnresolvedException missing) {
        if (missing.isInSource()) {
          throw missing;
        }
      }
    }
    return found;
  }

  private boolean hasBuild(TaggedType type) {
    return environment.getElementUtils().getAllMembers(element(type)).stream()
        .anyMatch(member -> member.getSimpleName().contentEquals("build"));
  }

  private void collect(TypeElement type, TaggedType use, ClassMembers members, Set<String> seen) {
    if (use.isSameType(KnownTypes.OBJECT) || !seen.add(use.name())) {
      return;
    }
    reader.requireComplete(type);
    for (Element member : Enclosed.in(type)) {
      String name = member.getSimpleName().toString();
      try {
        if (member.getModifiers().contains(Modifier.STATIC)) {
          continue;
        }
        if (member.getKind() == ElementKind.FIELD && seen.add("field " + name)) {
          Variable field = new Variable(name, reader.field((VariableElement) member, use));
          (isUsable(member) ? members.fields() : members.hiddenFields()).add(field);
          if (member.getModifiers().contains(Modifier.FINAL)) {
            members.finalFields().add(name);
          }
        } else if (member.getKind() == ElementKind.METHOD
            && isUsable(member)
            && !OF_OBJECT.contains(name)) {
          add(signature((ExecutableElement) member, use), members.methods());
        }
      } catch (UnresolvedException missing) {
        // A vendor's class may mention libraries that its users need not have.
        if (missing.isInSource() || name.startsWith("set")) {
          throw missing;
        }
      }
    }
    for (TaggedType parent : reader.supertypes(type, use)) {
      collect(element(parent), parent.withTags(parent.tags().orElse(use.tags())), members, seen);
    }
  }

  /** Adds a method or, if it is overridden, gives its tags to the one that overrides it. */
  private static void add(Signature method, List<Signature> methods) {
    for (int i = 0; i < methods.size(); i++) {
      Signature own = methods.get(i);
      if (own.name().equals(method.name()) && own.takesTheSame(method)) {
        methods.set(i, merged(own, method));
        return;
      }
    }
    methods.add(method);
  }

  /** A method, with the tags that it lacks taken from another declaration. */
  static Signature merged(Signature own, Signature other) {
    List<Variable> parameters = new ArrayList<>();
    for (int i = 0; i < own.parameters().size(); i++) {
      Variable parameter = own.parameters().get(i);
      Variable theirs = other.parameters().get(i);
      String name = isUnnamed(parameter) ? theirs.name() : parameter.name();
      parameters.add(new Variable(name, parameter.type().orElse(theirs.type())));
    }
    TaggedType result = own.result();
    return own.with(
        parameters,
        result == null || other.result() == null ? result : result.orElse(other.result()));
  }

  /** Whether the compiler made the name up, as it does for most class files. */
  static boolean isUnnamed(Variable parameter) {
    return parameter.name().matches("arg\\d+");
  }

  public Signature signature(ExecutableElement method, TaggedType use) {
    List<Variable> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      TaggedType type = reader.parameter(method, i, use);
      parameters.add(new Variable(reader.parameterName(method, i), type));
    }
    Types types = environment.getTypeUtils();
    List<TaggedType> thrown =
        method.getThrownTypes().stream()
            .filter(type -> !extendsClass(type, "RuntimeException") && !extendsClass(type, "Error"))
            .map(type -> TagReader.rawUseOf((TypeElement) types.asElement(types.erasure(type))))
            .toList();
    return new Signature(
        method.getSimpleName().toString(),
        List.copyOf(parameters),
        method.getReturnType().getKind() == TypeKind.VOID ? null : reader.result(method, use),
        method.isVarArgs(),
        thrown);
  }

  private boolean extendsClass(TypeMirror type, String simpleName) {
    TypeElement other = environment.getElementUtils().getTypeElement("java.lang." + simpleName);
    return environment.getTypeUtils().isSubtype(type, other.asType());
  }

  private boolean isUsable(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE)
            && ClassId.of(TagReader.owner(member)).packageName().equals(packageName));
  }
}
