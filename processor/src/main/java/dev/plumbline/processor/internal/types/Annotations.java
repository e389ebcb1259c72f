package dev.plumbline.processor.internal.types;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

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
}
