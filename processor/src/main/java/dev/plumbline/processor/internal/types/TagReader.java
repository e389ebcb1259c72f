package dev.plumbline.processor.internal.types;

import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Reads the types of a class's members with their tags, from source and class files alike.
 *
 * <p>Each method takes the {@code use} of the class, such as {@code Pair<@Si("m") Double>}, whose
 * arguments replace the class's type variables and whose tags bind its {@code $} variables. Each
 * throws {@link UnresolvedException} if the member names something that the compiler has not found.
 */
public final class TagReader {
  private final ProcessingEnvironment environment;
  private final Sources sources;
  private final ClassFiles classFiles;

  public TagReader(ProcessingEnvironment environment, Sources sources) {
    this.environment = environment;
    this.sources = sources;
    this.classFiles = new ClassFiles(environment);
  }

  /** A class with no type arguments and no tags. */
  public static TaggedType rawUseOf(TypeElement type) {
    ClassId id = ClassId.of(type);
    return new TaggedType(Form.CLASS, id.qualifiedName(), id, Tags.NONE, List.of());
  }

  public TaggedType result(ExecutableElement method, TaggedType use) {
    String place = ClassFileTags.result(classFiles.keyOf(method));
    return new Walk(owner(method), use).read(method.getReturnType(), place);
  }

  public TaggedType parameter(ExecutableElement method, int index, TaggedType use) {
    String place = ClassFileTags.parameter(classFiles.keyOf(method), index);
    return new Walk(owner(method), use).read(method.getParameters().get(index).asType(), place);
  }

  /** ecj makes up names even where the class file has them, so those are read from its bytes. */
  public String parameterName(ExecutableElement method, int index) {
    String name = method.getParameters().get(index).getSimpleName().toString();
    if (!name.equals("arg" + index) || sources.contains(owner(method))) {
      return name;
    }
    List<String> names = classFiles.parameterNames(method);
    return names.size() == method.getParameters().size() ? names.get(index) : name;
  }

  public TaggedType superinterface(TypeElement type, int index, TaggedType use) {
    return new Walk(type, use)
        .read(type.getInterfaces().get(index), ClassFileTags.superinterface(index));
  }

  /** The superclass, if there is one, and then the interfaces. */
  public List<TaggedType> supertypes(TypeElement type, TaggedType use) {
    List<TaggedType> all = new ArrayList<>();
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      all.add(new Walk(type, use).read(type.getSuperclass(), ClassFileTags.superinterface(-1)));
    }
    for (int i = 0; i < type.getInterfaces().size(); i++) {
      all.add(superinterface(type, i, use));
    }
    return all;
  }

  public TaggedType field(VariableElement field, TaggedType use) {
    String place = ClassFileTags.field(field.getSimpleName().toString());
    return new Walk(owner(field), use).read(field.asType(), place);
  }

  public TaggedType component(RecordComponentElement component, TaggedType use) {
    TypeElement record = owner(component);
    Walk walk = new Walk(record, use);
    String place = ClassFileTags.field(component.getSimpleName().toString());
    TaggedType type = walk.read(component.asType(), place);
    // Which of a component, its field and its accessor shows the tags depends on the compiler.
    for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
      if (field.getSimpleName().contentEquals(component.getSimpleName())) {
        type = walk.read(field.asType(), place).orElse(type);
      }
    }
    ExecutableElement accessor = component.getAccessor();
    return accessor == null ? type : type.orElse(result(accessor, use));
  }

  /** The class of a type that is one, as the module of some other class sees it. */
  public TypeElement elementOf(TaggedType type, TypeElement user) {
    Elements elements = environment.getElementUtils();
    ModuleElement module = elements.getModuleOf(user);
    ClassId id = type.classId();
    TypeElement seen = id == null ? null : id.find(elements, module);
    TypeElement found = seen == null ? elements.getTypeElement(type.name()) : seen;
    if (found == null) {
      throw new UnresolvedException(type.name(), false);
    }
    return found;
  }

  /** Whether one method overrides another in a class. ecj says so of the reverse too. */
  public boolean overrides(ExecutableElement one, ExecutableElement other, TypeElement in) {
    Types types = environment.getTypeUtils();
    return environment.getElementUtils().overrides(one, other, in)
        && !types.isSubtype(
            types.erasure(owner(other).asType()), types.erasure(owner(one).asType()));
  }

  /** Waits a round for a class whose members another processor has yet to add. */
  public void requireComplete(TypeElement type) {
    if (sources.isNew(type) && Lombok.addsMembersTo(type)) {
      throw new UnresolvedException(type.getQualifiedName().toString(), true);
    }
  }

  public Tags tagsOnClass(TypeElement type) {
    return Annotations.tagsOn(type, sources.contains(type));
  }

  /** None unless the class is a record. Older releases of ecj throw if asked about any other. */
  public static List<? extends RecordComponentElement> componentsOf(TypeElement type) {
    return type.getKind() == ElementKind.RECORD ? type.getRecordComponents() : List.of();
  }

  /** The class that declares a member. */
  public static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** Reads the types that one class declares. */
  private final class Walk {
    private final boolean inSource;
    private final Map<String, Tags> compiled;
    private final ClassVariables variables;
    private final Map<String, TaggedType> arguments = new HashMap<>();

    Walk(TypeElement owner, TaggedType use) {
      inSource = sources.contains(owner);
      compiled = inSource ? Map.of() : classFiles.tagsIn(owner);
      variables = new ClassVariables(tagsOnClass(owner), use.tags());
      for (int i = 0; i < Math.min(use.parts().size(), owner.getTypeParameters().size()); i++) {
        arguments.put(
            owner.getTypeParameters().get(i).getSimpleName().toString(), use.parts().get(i));
      }
    }

    TaggedType read(TypeMirror type, String path) {
      return switch (type.getKind()) {
        case ERROR -> throw new UnresolvedException(type.toString(), inSource);
        case DECLARED -> declared((DeclaredType) type, path);
        case TYPEVAR -> variable((TypeVariable) type, path);
        case WILDCARD -> wildcard((WildcardType) type, path);
        case ARRAY -> {
          TaggedType element = read(((ArrayType) type).getComponentType(), path + "[");
          yield new TaggedType(Form.ARRAY, "", null, tags(type, path), List.of(element));
        }
        default -> {
          String keyword = type.getKind().name().toLowerCase(Locale.ROOT);
          yield new TaggedType(Form.PRIMITIVE, keyword, null, tags(type, path), List.of());
        }
      };
    }

    private TaggedType declared(DeclaredType type, String outerPath) {
      TypeElement element = (TypeElement) type.asElement();
      // A class file's path starts at the outermost class that an inner class needs.
      String path = outerPath;
      for (Element e = element; isInner(e); e = owner(e)) {
        path += ".";
      }
      List<TaggedType> parts = new ArrayList<>();
      if (type.getEnclosingType().getKind() == TypeKind.DECLARED) {
        TaggedType outer = read(type.getEnclosingType(), outerPath);
        if (!outer.parts().isEmpty()) {
          parts.add(outer);
        }
      }
      Form form = parts.isEmpty() ? Form.CLASS : Form.INNER;
      for (int i = 0; i < type.getTypeArguments().size(); i++) {
        parts.add(read(type.getTypeArguments().get(i), path + i + ";"));
      }
      Tags tags = tags(type, path).orElseOfClass(tagsOnClass(element));
      ClassId id = ClassId.of(element);
      return new TaggedType(form, id.qualifiedName(), id, tags, List.copyOf(parts));
    }

    private TaggedType variable(TypeVariable type, String path) {
      // By name, since ecj has another element for a variable wherever it is annotated.
      Element variable = type.asElement();
      TaggedType argument =
          variable.getEnclosingElement() instanceof ExecutableElement
              ? null
              : arguments.get(variable.getSimpleName().toString());
      if (argument == null) {
        TypeMirror erased = environment.getTypeUtils().erasure(type);
        // ecj leaves the arguments on the erasure of a B that extends Builder<B>, which has no end.
        argument =
            erased.getKind() == TypeKind.DECLARED
                ? raw((TypeElement) ((DeclaredType) erased).asElement())
                : read(erased, path);
      }
      return argument.withTags(tags(type, path).orElse(argument.tags()));
    }

    private TaggedType raw(TypeElement type) {
      return rawUseOf(type).withTags(Tags.NONE.orElseOfClass(tagsOnClass(type)));
    }

    private TaggedType wildcard(WildcardType type, String path) {
      TypeMirror lower = type.getSuperBound();
      TypeMirror bound = lower != null ? lower : type.getExtendsBound();
      List<TaggedType> parts = bound == null ? List.of() : List.of(read(bound, path + "*"));
      Form form = lower != null ? Form.SUPER : Form.EXTENDS;
      return new TaggedType(form, "", null, tags(type, path), parts);
    }

    private Tags tags(TypeMirror type, String path) {
      Tags written = Annotations.tagsOn(type, inSource);
      return variables.substitute(written.orElse(compiled.getOrDefault(path, Tags.NONE)));
    }
  }

  private static boolean isInner(Element type) {
    return type.getEnclosingElement() instanceof TypeElement
        && !type.getModifiers().contains(Modifier.STATIC);
  }
}
