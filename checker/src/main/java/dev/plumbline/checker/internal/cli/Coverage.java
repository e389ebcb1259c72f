package dev.plumbline.checker.internal.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** How many places of the public API hold numbers, and how many of those have a written tag. */
record Coverage(int tagged, int places) {
  static final Coverage NONE = new Coverage(0, 0);

  private static final String TAGS = "dev.plumbline.annotations.";
  private static final Set<String> BOXES =
      Set.of("Byte", "Short", "Integer", "Long", "Float", "Double");

  Coverage plus(Coverage other) {
    return new Coverage(tagged + other.tagged, places + other.places);
  }

  static Coverage of(TypeElement type, ProcessingEnvironment environment) {
    if (!isPublic(type) || type.getKind() == ElementKind.ANNOTATION_TYPE) {
      return NONE;
    }
    Coverage sum = NONE;
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested) {
        sum = sum.plus(of(nested, environment));
      } else if (member.getKind() == ElementKind.FIELD
          && (isPublic(member) || isComponent(member))) {
        sum = sum.plus(place(member.asType()));
      } else if (member instanceof ExecutableElement method
          && isPublic(method)
          && !repeatsComponents(method, type, environment)
          && !overrides(method, type, type, environment)) {
        sum = sum.plus(place(method.getReturnType()));
        for (Element parameter : method.getParameters()) {
          sum = sum.plus(place(parameter.asType()));
        }
      }
    }
    return sum;
  }

  private static boolean isPublic(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }

  private static boolean isComponent(Element field) {
    return field.getEnclosingElement() instanceof TypeElement owner
        && owner.getKind() == ElementKind.RECORD
        && !field.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether this is a record's accessor or canonical constructor. */
  private static boolean repeatsComponents(
      ExecutableElement method, TypeElement type, ProcessingEnvironment environment) {
    List<? extends Element> components = type.getRecordComponents();
    if (method.getKind() != ElementKind.CONSTRUCTOR) {
      return method.getParameters().isEmpty()
          && components.stream().anyMatch(c -> c.getSimpleName().equals(method.getSimpleName()));
    }
    boolean same = components.size() == method.getParameters().size();
    for (int i = 0; same && i < components.size(); i++) {
      TypeMirror parameter = method.getParameters().get(i).asType();
      same = environment.getTypeUtils().isSameType(parameter, components.get(i).asType());
    }
    return same;
  }

  /** An overriding method inherits its tags, so it is counted where it is first declared. */
  private static boolean overrides(
      ExecutableElement method,
      TypeElement owner,
      TypeElement from,
      ProcessingEnvironment environment) {
    if (method.getAnnotation(Override.class) != null) {
      return true;
    }
    return Stream.concat(Stream.of(from.getSuperclass()), from.getInterfaces().stream())
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
        .anyMatch(
            parent ->
                ElementFilter.methodsIn(parent.getEnclosedElements()).stream()
                        .anyMatch(m -> environment.getElementUtils().overrides(method, m, owner))
                    || overrides(method, owner, parent, environment));
  }

  private static Coverage place(TypeMirror type) {
    if (parts(type).noneMatch(Coverage::isNumber)) {
      return NONE;
    }
    boolean tagged =
        parts(type)
            .flatMap(part -> part.getAnnotationMirrors().stream())
            .anyMatch(tag -> tag.getAnnotationType().toString().startsWith(TAGS));
    return new Coverage(tagged ? 1 : 0, 1);
  }

  /** A type, with its elements and type arguments at every depth. */
  private static Stream<TypeMirror> parts(TypeMirror type) {
    Stream<? extends TypeMirror> inner =
        switch (type.getKind()) {
          case ARRAY -> Stream.of(((ArrayType) type).getComponentType());
          case DECLARED -> ((DeclaredType) type).getTypeArguments().stream();
          case WILDCARD -> Stream.ofNullable(((WildcardType) type).getExtendsBound());
          default -> Stream.empty();
        };
    return Stream.concat(Stream.of(type), inner.flatMap(Coverage::parts));
  }

  private static boolean isNumber(TypeMirror type) {
    return switch (type.getKind()) {
      case BYTE, SHORT, INT, LONG, FLOAT, DOUBLE -> true;
      case DECLARED ->
          BOXES.contains(((DeclaredType) type).asElement().toString().replace("java.lang.", ""));
      default -> false;
    };
  }
}
