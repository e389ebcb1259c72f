package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.adapter.read.AbstractMethods.Declaration;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** Reads the declarations of one of an adapter's methods into a {@link AdapterMethod}. */
public final class AdapterMethodReader {
  private static final String RENAME = "dev.plumbline.annotations.Rename";

  private final ClassMemberReader reader;
  private final Structures structures;

  public AdapterMethodReader(ClassMemberReader reader, Structures structures) {
    this.reader = reader;
    this.structures = structures;
  }

  /** Reads a method, which takes any tags and renames that it lacks from those it overrides. */
  public AdapterMethod read(List<Declaration> declarations) {
    ExecutableElement method = declarations.get(0).element();
    Signature signature = reader.signature(method, declarations.get(0).owner());
    List<Renaming> renames = renames(method);
    for (Declaration other : declarations.subList(1, declarations.size())) {
      Signature inherited = reader.signature(other.element(), other.owner());
      if (!method.isDefault() && VendorMirrors.conflict(signature, inherited)) {
        throw new Refusal(
            Key.ADAPTER_METHOD,
            "%s() is declared more than once, and its tags differ in %s"
                .formatted(signature.name(), other.owner()),
            "make the tags agree, or give the methods different names");
      }
      Signature merged = ClassMemberReader.merged(signature, inherited);
      List<TaggedType> thrown =
          Stream.concat(allowed(merged, inherited), allowed(inherited, merged)).distinct().toList();
      signature =
          new Signature(
              merged.name(), merged.parameters(), merged.result(), merged.varargs(), thrown);
      renames = renames.isEmpty() ? renames(other.element()) : renames;
    }
    if (!method.isDefault()) {
      requireImplementable(method, signature);
    }
    List<String> omitted =
        declarations.stream()
            .map(each -> Omissions.on(each.element()))
            .filter(names -> !names.isEmpty())
            .findFirst()
            .orElse(List.of());
    return new AdapterMethod(signature, method.isDefault(), renames, omitted);
  }

  /** The exceptions of one declaration that another allows too. */
  private Stream<TaggedType> allowed(Signature one, Signature other) {
    return one.thrown().stream()
        .filter(
            thrown ->
                other.thrown().stream().anyMatch(each -> structures.isSubclass(thrown, each)));
  }

  private void requireImplementable(ExecutableElement method, Signature signature) {
    if (!method.getTypeParameters().isEmpty()) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          signature.name() + "() has type parameters",
          "an adapter converts values of known types; make this a default method");
    }
    Stream.concat(
            signature.parameters().stream().map(Variable::type),
            Stream.ofNullable(signature.result()))
        .forEach(type -> structures.requireVisible(type, signature.name() + "()"));
  }

  public static List<Renaming> renames(Element element) {
    List<Renaming> renames = new ArrayList<>();
    element.getAnnotationMirrors().forEach(annotation -> addRenames(annotation, renames));
    return List.copyOf(renames);
  }

  private static void addRenames(AnnotationMirror annotation, List<Renaming> renames) {
    String name = Annotations.nameOf(annotation);
    if (name.equals(RENAME)) {
      Map<String, String> values = Annotations.strings(annotation, "to");
      renames.add(
          new Renaming(
              values.getOrDefault("from", ""),
              values.getOrDefault("to", ""),
              values.getOrDefault("via", "")));
    } else if (name.equals(RENAME + ".List")) {
      for (AnnotationValue value : annotation.getElementValues().values()) {
        if (value.getValue() instanceof List<?> items) {
          for (Object item : items) {
            if (((AnnotationValue) item).getValue() instanceof AnnotationMirror rename) {
              addRenames(rename, renames);
            }
          }
        }
      }
    }
  }
}
