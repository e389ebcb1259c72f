package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds the abstract and default methods of an interface, inherited ones too. */
public final class AbstractMethods {
  /** One declaration of a method, with its interface as the adapter extends it. */
  public record Declaration(ExecutableElement element, TaggedType owner) {}

  private final Elements elements;
  private final Types types;
  private final TagReader reader;
  private final TypeElement adapter;

  public AbstractMethods(ProcessingEnvironment environment, TagReader reader, TypeElement adapter) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.reader = reader;
    this.adapter = adapter;
  }

  /** For each method, all its declarations, starting with the one whose signature to implement. */
  public List<List<Declaration>> find() {
    List<List<Declaration>> groups = new ArrayList<>();
    collect(adapter, TagReader.rawUseOf(adapter), groups, new HashSet<>());
    for (List<Declaration> group : groups) {
      for (int i = 1; i < group.size(); i++) {
        if (precedes(group.get(i).element(), group.get(0).element())) {
          group.add(0, group.remove(i));
        }
      }
    }
    groups.removeIf(group -> isObjects(group.get(0)));
    return groups;
  }

  private void collect(
      TypeElement type, TaggedType use, List<List<Declaration>> groups, Set<TaggedType> seen) {
    if (!seen.add(use)) {
      return;
    }
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getModifiers().contains(Modifier.ABSTRACT) || method.isDefault()) {
        groupOf(method, groups).add(new Declaration(method, use));
      }
    }
    for (int i = 0; i < type.getInterfaces().size(); i++) {
      TaggedType parent = reader.superinterface(type, i, use);
      collect((TypeElement) types.asElement(type.getInterfaces().get(i)), parent, groups, seen);
    }
  }

  private List<Declaration> groupOf(ExecutableElement method, List<List<Declaration>> groups) {
    for (List<Declaration> group : groups) {
      if (sameSignature(method, group.get(0).element())) {
        return group;
      }
    }
    List<Declaration> group = new ArrayList<>();
    groups.add(group);
    return group;
  }

  private boolean sameSignature(ExecutableElement a, ExecutableElement b) {
    return a.getSimpleName().contentEquals(b.getSimpleName())
        && (types.isSubsignature(typeOf(a), typeOf(b))
            || types.isSubsignature(typeOf(b), typeOf(a)));
  }

  /** Whether {@code a} overrides {@code b} or, being unrelated to it, has the narrower result. */
  private boolean precedes(ExecutableElement a, ExecutableElement b) {
    return elements.overrides(a, b, TagReader.owner(a))
        || (!elements.overrides(b, a, TagReader.owner(b))
            && !types.isAssignable(typeOf(b).getReturnType(), typeOf(a).getReturnType())
            && types.isAssignable(typeOf(a).getReturnType(), typeOf(b).getReturnType()));
  }

  /** Whether every class has the method already, as with {@code Comparator}'s {@code equals}. */
  private boolean isObjects(Declaration declaration) {
    TypeElement object = elements.getTypeElement("java.lang.Object");
    return ElementFilter.methodsIn(object.getEnclosedElements()).stream()
        .filter(method -> method.getModifiers().contains(Modifier.PUBLIC))
        .anyMatch(method -> sameSignature(method, declaration.element()));
  }

  private ExecutableType typeOf(ExecutableElement method) {
    return (ExecutableType) types.asMemberOf((DeclaredType) adapter.asType(), method);
  }
}
