package dev.plumbline.processor.internal.text;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** JavaPoet's names for types. Tags are left off: an overriding method inherits them. */
public final class TypeNames {
  private TypeNames() {}

  /** A class of the runtime, which the processor does not depend on. */
  public static ClassName support(String name) {
    return ClassName.get("dev.plumbline.support", name);
  }

  public static ClassName of(ClassId id) {
    List<String> names = id.simpleNames();
    return ClassName.get(
        id.packageName(), names.get(0), names.subList(1, names.size()).toArray(String[]::new));
  }

  private static ClassName of(ClassId id, Set<String> hidden) {
    if (!hidden.contains(id.simpleNames().get(0))) {
      return of(id);
    }
    // JavaPoet never qualifies a class of the file's own package, so it is not told the package.
    return ClassName.get("", id.qualifiedName());
  }

  /** A type, for a place where the {@code hidden} simple names mean something else. */
  public static TypeName of(TaggedType type, Set<String> hidden) {
    List<TypeName> parts = type.parts().stream().map(part -> of(part, hidden)).toList();
    return switch (type.form()) {
      case PRIMITIVE ->
          ClassName.get("java.lang", Objects.requireNonNull(Primitive.of(type)).box()).unbox();
      case CLASS ->
          parts.isEmpty()
              ? of(type.requireClass(), hidden)
              : ParameterizedTypeName.get(
                  of(type.requireClass(), hidden), parts.toArray(TypeName[]::new));
      case INNER ->
          ((ParameterizedTypeName) parts.get(0))
              .nestedClass(type.requireClass().simpleName(), parts.subList(1, parts.size()));
      case ARRAY -> ArrayTypeName.of(parts.get(0));
      case EXTENDS -> WildcardTypeName.subtypeOf(parts.isEmpty() ? ClassName.OBJECT : parts.get(0));
      case SUPER -> WildcardTypeName.supertypeOf(parts.get(0));
    };
  }
}
