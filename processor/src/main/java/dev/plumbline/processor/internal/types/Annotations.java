package dev.plumbline.processor.internal.types;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads annotation mirrors, which in code with Java errors may be incomplete. */
public final class Annotations {
  private Annotations() {}

  public static String nameOf(AnnotationMirror annotation) {
    return ((TypeElement) annotation.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  /** The values of an annotation whose elements are all required strings. */
  public static Map<String, String> strings(AnnotationMirror annotation, String... elements) {
    Map<String, String> values = new LinkedHashMap<>();
    annotation
        .getElementValues()
        .forEach((element, value) -> values.put(element.getSimpleName().toString(), text(value)));
    for (String element : elements) {
      if (!values.containsKey(element)) {
        throw new UnresolvedException(element, true);
      }
    }
    return values;
  }

  private static String text(AnnotationValue value) {
    // javac gives a value that it could not resolve as the string <error>, but prints it unquoted.
    if (value.getValue() instanceof String text && value.toString().startsWith("\"")) {
      return text;
    }
    throw new UnresolvedException(value.toString(), true);
  }

  /** The tags on a type or class. A compiled class may well name annotations that are absent. */
  static Tags tagsOn(AnnotatedConstruct construct, boolean inSource) {
    Tags tags = Tags.NONE;
    for (AnnotationMirror annotation : construct.getAnnotationMirrors()) {
      String name = nameOf(annotation);
      if (inSource && annotation.getAnnotationType().getKind() == TypeKind.ERROR) {
        throw new UnresolvedException(name, true);
      }
      if (Tags.isTag(name)) {
        for (Map.Entry<String, String> value : strings(annotation).entrySet()) {
          tags = tags.with(name, value.getKey(), value.getValue());
        }
      }
    }
    return tags;
  }

  /**
   * The elements that are written in one of our annotations, or null if it is not there. An enum's
   * constant is given as its name, and an array as a list.
   */
  public static @Nullable Map<String, Object> valuesOf(Element element, String simpleName) {
    for (AnnotationMirror annotation : mirrorsOn(element)) {
      if (nameOf(annotation).equals("dev.plumbline.annotations." + simpleName)) {
        Map<String, Object> values = new LinkedHashMap<>();
        annotation
            .getElementValues()
            .forEach((key, value) -> values.put(key.getSimpleName().toString(), plain(value)));
        return values;
      }
    }
    return null;
  }

  /** ecj does not always show on a record's field what is written on its component. */
  private static List<AnnotationMirror> mirrorsOn(Element element) {
    List<AnnotationMirror> mirrors = new ArrayList<>();
    if (element.getKind() == ElementKind.FIELD) {
      for (Element component : TagReader.componentsOf(TagReader.owner(element))) {
        if (component.getSimpleName().contentEquals(element.getSimpleName())) {
          mirrors.addAll(component.getAnnotationMirrors());
        }
      }
    }
    mirrors.addAll(element.getAnnotationMirrors());
    return mirrors;
  }

  /** The class that an element of one of our annotations names, if it is written and is one. */
  public static @Nullable TypeElement classIn(Element element, String simpleName, String key) {
    Map<String, Object> values = valuesOf(element, simpleName);
    TypeMirror type = as(TypeMirror.class, values == null ? null : values.get(key));
    if (type != null && type.getKind() == TypeKind.ERROR) {
      throw new UnresolvedException(type.toString(), true);
    }
    return type instanceof DeclaredType declared ? (TypeElement) declared.asElement() : null;
  }

  private static Object plain(AnnotationValue value) {
    Object held = value.getValue();
    if (held instanceof List<?> list) {
      return list.stream().map(each -> plain((AnnotationValue) each)).toList();
    }
    if (held instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    return held instanceof String ? text(value) : held;
  }

  /**
   * One of {@link #valuesOf}'s values. One of another type is a Java error, which javac reports.
   */
  public static <T> @Nullable T as(Class<T> type, @Nullable Object value) {
    if (value != null && !type.isInstance(value)) {
      throw new UnresolvedException(value.toString(), true);
    }
    return type.cast(value);
  }

  /** The value of an element that has no default. */
  public static <T> T required(Class<T> type, Map<String, Object> values, String element) {
    T value = as(type, values.get(element));
    if (value == null) {
      throw new UnresolvedException(element, true);
    }
    return value;
  }
}
