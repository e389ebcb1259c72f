package dev.plumbline.processor.internal.types;

import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The top-level types being compiled, by name, since elements do not outlive their round. */
public final class Sources {
  private final Set<String> names = new HashSet<>();
  private final Set<String> newest = new HashSet<>();

  /** Takes the roots of a new round. */
  public void add(Set<? extends Element> roots) {
    newest.clear();
    for (Element root : roots) {
      if (root instanceof TypeElement type) {
        names.add(type.getQualifiedName().toString());
        newest.add(type.getQualifiedName().toString());
      }
    }
  }

  public boolean declares(String qualifiedName) {
    return names.contains(qualifiedName);
  }

  /** Whether a type, nested or not, is being compiled. */
  public boolean contains(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? contains(outer)
        : declares(type.getQualifiedName().toString());
  }

  /** Whether this is the first round in which processors see a type. */
  boolean isNew(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? isNew(outer)
        : newest.contains(type.getQualifiedName().toString());
  }
}
