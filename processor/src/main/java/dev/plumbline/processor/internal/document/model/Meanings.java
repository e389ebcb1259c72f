package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * What Javadoc says of types and their members, as plain text with a line feed between paragraphs.
 * It may hold any character, so each writer escapes it. It is empty where there is no comment, as
 * for every class from a jar.
 */
public final class Meanings {
  private final Elements elements;
  private final TagReader reader;
  private final TypeElement subject;
  private final Map<Element, Javadoc> parsed = new HashMap<>();

  public Meanings(Elements elements, TagReader reader, TypeElement subject) {
    this.elements = elements;
    this.reader = reader;
    this.subject = subject;
  }

  /** The documented type, under its qualified name. */
  public Item subject() {
    return new Item(
        subject.getQualifiedName().toString(),
        subject.getSimpleName().toString(),
        javadoc(subject).description(),
        self().tags());
  }

  /** The description of a class. */
  public String of(TaggedType type) {
    return javadoc(reader.elementOf(type, subject)).description();
  }

  /** The meaning of a record's component, or of an enum's constant. */
  public String of(TaggedType owner, String member) {
    TypeElement type = reader.elementOf(owner, subject);
    String meaning = javadoc(type).parameter(member);
    for (Element each : type.getEnclosedElements()) {
      if (meaning.isEmpty()
          && each.getSimpleName().contentEquals(member)
          && (each.getKind().isField()
              || (each instanceof ExecutableElement method && method.getParameters().isEmpty()))) {
        Javadoc own = javadoc(each);
        meaning = own.description().isEmpty() ? own.result() : own.description();
      }
    }
    return meaning;
  }

  /** The type of a record's component, with the tags that this use of the record gives it. */
  TaggedType component(TaggedType use, String name) {
    return reader.elementOf(use, subject).getRecordComponents().stream()
        .filter(each -> each.getSimpleName().contentEquals(name))
        .map(each -> reader.component(each, use))
        .findFirst()
        .orElseThrow();
  }

  /** The documented type with its own tags, so that its members keep its {@code $} variables. */
  TaggedType self() {
    return TagReader.rawUseOf(subject).withTags(reader.tagsOnClass(subject));
  }

  Javadoc javadoc(Element element) {
    return parsed.computeIfAbsent(element, each -> Javadoc.parse(elements.getDocComment(each)));
  }
}
