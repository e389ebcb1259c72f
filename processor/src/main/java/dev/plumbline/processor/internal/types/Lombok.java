package dev.plumbline.processor.internal.types;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Lombok adds members to the class itself. If it runs after this processor, the class would seem to
 * have no properties, and an adapter would fill none. It always starts another round.
 */
final class Lombok {
  private static final Pattern ADDS_MEMBERS =
      Pattern.compile(
          "lombok\\.(Data|Value|Builder|Getter|Setter|\\w+ArgsConstructor|experimental\\.(SuperBuilder|FieldDefaults))");

  private Lombok() {}

  static boolean addsMembersTo(TypeElement type) {
    return Stream.<Element>concat(Stream.of(type), type.getEnclosedElements().stream())
        .<AnnotationMirror>flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(annotation -> ADDS_MEMBERS.matcher(Annotations.nameOf(annotation)).matches());
  }
}
