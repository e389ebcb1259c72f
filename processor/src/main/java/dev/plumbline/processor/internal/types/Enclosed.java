package dev.plumbline.processor.internal.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * A class's members, with its fields and enum constants in the order of their declaration. ecj
 * lists those of a compiled class by name, which would give an enum the wrong codes on the wire.
 * Eclipse may keep a processor from the class file, so the order is taken from ecj's own model.
 */
public final class Enclosed {
  private Enclosed() {}

  /** Throws, so that nothing is generated, if ecj no longer shows the order. */
  public static List<? extends Element> in(TypeElement type) {
    List<? extends Element> members = type.getEnclosedElements();
    if (!type.getClass().getName().startsWith("org.eclipse.")
        || !field(type, "_binding").getClass().getSimpleName().equals("BinaryTypeBinding")) {
      return members;
    }
    List<Element> ordered = new ArrayList<>(members);
    ordered.sort(Comparator.comparingInt(Enclosed::position));
    return ordered;
  }

  private static int position(Element member) {
    return member.getKind().isField()
        ? (Integer) field(field(member, "_binding"), "id")
        : Integer.MAX_VALUE;
  }

  private static Object field(Object owner, String name) {
    try {
      return owner.getClass().getField(name).get(owner);
    } catch (ReflectiveOperationException changed) {
      throw new LinkageError(
          "this release of ecj hides the order of a compiled class's fields, so use javac",
          changed);
    }
  }
}
