package dev.plumbline.processor.internal.types;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The name of a class, and who can use it.
 *
 * @param packageName empty for the default package
 * @param simpleNames outermost first
 * @param isPublic whether it and all that enclose it are public
 * @param isPrivate whether it or any that encloses it is private
 */
public record ClassId(
    String packageName, List<String> simpleNames, boolean isPublic, boolean isPrivate) {

  public static ClassId of(TypeElement type) {
    List<String> names = new ArrayList<>();
    boolean isPublic = true;
    boolean isPrivate = false;
    Element element = type;
    for (; element instanceof TypeElement; element = element.getEnclosingElement()) {
      names.add(0, element.getSimpleName().toString());
      isPublic &= element.getModifiers().contains(Modifier.PUBLIC);
      isPrivate |= element.getModifiers().contains(Modifier.PRIVATE);
    }
    String packageName = element instanceof PackageElement p ? p.getQualifiedName().toString() : "";
    return new ClassId(packageName, List.copyOf(names), isPublic, isPrivate);
  }

  /** The class as a module sees it, or null. ecj cannot look up a nested name that has a $. */
  public @Nullable TypeElement find(Elements elements, @Nullable ModuleElement module) {
    TypeElement type =
        module == null
            ? elements.getTypeElement(qualifiedName())
            : elements.getTypeElement(module, qualifiedName());
    if (type != null || simpleNames.size() == 1) {
      return type;
    }
    List<String> outerNames = simpleNames.subList(0, simpleNames.size() - 1);
    TypeElement outer =
        new ClassId(packageName, outerNames, isPublic, isPrivate).find(elements, module);
    List<? extends Element> members = outer == null ? List.of() : outer.getEnclosedElements();
    return ElementFilter.typesIn(members).stream()
        .filter(member -> member.getSimpleName().contentEquals(simpleName()))
        .findFirst()
        .orElse(null);
  }

  public String qualifiedName() {
    return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", simpleNames);
  }

  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  public boolean isVisibleIn(String otherPackage) {
    return isPublic || (!isPrivate && packageName.equals(otherPackage));
  }
}
