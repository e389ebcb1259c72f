package dev.plumbline.processor.internal.adapter;

import dev.plumbline.processor.internal.adapter.AbstractMethods.Declaration;
import dev.plumbline.processor.internal.adapter.AdapterMethod.Rename;
import dev.plumbline.processor.internal.adapter.AdapterMethod.Shape;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.convert.Value;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads an abstract method into an {@link AdapterMethod}, or throws a {@link Refusal}. */
final class MethodReader {
  private static final String RENAME = "dev.plumbline.annotations.Rename";

  private final TagReader reader;
  private final String packageName;

  MethodReader(TagReader reader, String packageName) {
    this.reader = reader;
    this.packageName = packageName;
  }

  /** Reads a method, which takes any tags and renames that it lacks from those it overrides. */
  AdapterMethod read(List<Declaration> declarations, ExecutableType signature) {
    Declaration first = declarations.get(0);
    ExecutableElement method = first.element();
    String name = method.getSimpleName().toString();
    requireConverter(method, name);
    TaggedType source = reader.parameter(method, 0, first.owner());
    TaggedType target = reader.result(method, first.owner());
    List<Rename> renames = renames(method);
    for (Declaration other : declarations.subList(1, declarations.size())) {
      source = inherit(source, reader.parameter(other.element(), 0, other.owner()), name, other);
      target = inherit(target, reader.result(other.element(), other.owner()), name, other);
      renames = renames.isEmpty() ? renames(other.element()) : renames;
    }
    return new AdapterMethod(
        name,
        method.getParameters().get(0).getSimpleName().toString(),
        method.isVarArgs(),
        shape(source, signature.getParameterTypes().get(0), name),
        shape(target, signature.getReturnType(), name),
        renames);
  }

  private static void requireConverter(ExecutableElement method, String name) {
    int count = method.getParameters().size();
    String problem;
    if (!method.getTypeParameters().isEmpty()) {
      problem = "has type parameters";
    } else if (method.getReturnType().getKind() == TypeKind.VOID) {
      problem = "returns nothing";
    } else if (count != 1) {
      problem = count == 0 ? "has no parameter" : "has " + count + " parameters";
    } else {
      return;
    }
    throw new Refusal(
        Key.ADAPTER_METHOD,
        name + "() " + problem,
        "an adapter's method takes one value of a known type and returns it converted; make any"
            + " other a default method");
  }

  private static TaggedType inherit(
      TaggedType own, TaggedType inherited, String name, Declaration other) {
    TaggedType merged = own.orElse(inherited);
    Value theirs = new Value(other.owner() + "." + name + "()", inherited.orElse(own));
    try {
      Conversions.requireSameMeaning(new Value(name + "()", merged), theirs);
    } catch (Refusal conflict) {
      // Equal tags that are refused get their own, better error when the method is planned.
      if (!merged.equals(theirs.type())) {
        throw new Refusal(
            Key.ADAPTER_METHOD,
            "%s() is declared more than once, and its tags differ in %s"
                .formatted(name, other.owner()),
            "make the tags agree, or give the methods different names");
      }
    }
    return merged;
  }

  private Shape shape(TaggedType type, TypeMirror mirror, String method) {
    if (!type.isVisibleIn(packageName)) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          "%s() uses %s, which the generated class cannot see".formatted(method, type),
          "make that type public, or package-private in the adapter's package");
    }
    if (!(mirror instanceof DeclaredType declared)
        || declared.asElement().getKind() != ElementKind.RECORD) {
      return new Shape(type, null);
    }
    TypeElement record = (TypeElement) declared.asElement();
    if (type.parts().size() != record.getTypeParameters().size()
        || declared.getTypeArguments().stream().anyMatch(t -> t.getKind() == TypeKind.WILDCARD)) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          "%s() uses %s, whose components' types are not known".formatted(method, type),
          "give the record type arguments, and no wildcards");
    }
    Map<String, TaggedType> components = new LinkedHashMap<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      components.put(component.getSimpleName().toString(), reader.component(component, type));
    }
    return new Shape(type, components);
  }

  private static List<Rename> renames(ExecutableElement method) {
    List<Rename> renames = new ArrayList<>();
    method.getAnnotationMirrors().forEach(annotation -> addRenames(annotation, renames));
    return List.copyOf(renames);
  }

  private static void addRenames(AnnotationMirror annotation, List<Rename> renames) {
    String name = Annotations.nameOf(annotation);
    if (name.equals(RENAME)) {
      Map<String, String> values = Annotations.strings(annotation, "from", "to");
      renames.add(
          new Rename(
              Objects.requireNonNull(values.get("from")),
              Objects.requireNonNull(values.get("to"))));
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
