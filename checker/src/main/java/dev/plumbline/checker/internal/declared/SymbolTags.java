package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeAnnotationPosition;
import com.sun.tools.javac.code.TypeAnnotationPosition.TypePathEntry;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the tags written on a member. They come from the symbol's raw type attributes, the one
 * place where every javac keeps them for sources and class files alike.
 */
final class SymbolTags {
  private final TagAnnotations annotations;

  SymbolTags(TagAnnotations annotations) {
    this.annotations = annotations;
  }

  /**
   * The tags at one position of a symbol.
   *
   * @param type the type at that position
   * @param index which parameter or supertype, and otherwise ignored
   */
  Value read(Symbol symbol, TargetType target, int index, Type type) {
    Value value = Value.NONE;
    for (Attribute.TypeCompound attribute : symbol.getRawTypeAttributes()) {
      if (attribute.hasUnknownPosition()) {
        attribute.tryFixPosition();
      }
      if (attribute.position != null && isAt(attribute.position, target, index)) {
        Tags tags = annotations.read(attribute);
        value = tags.isEmpty() ? value : add(value, type, attribute.position.location, tags);
      }
    }
    return value;
  }

  private static boolean isAt(TypeAnnotationPosition position, TargetType target, int index) {
    return position.type == target
        && position.onLambda == null
        && (target != TargetType.METHOD_FORMAL_PARAMETER || position.parameter_index == index)
        && (target != TargetType.CLASS_EXTENDS || position.type_index == index);
  }

  /** Adds tags at the end of a path into a type. A wildcard and its bound are one place. */
  private static Value add(Value value, Type type, List<TypePathEntry> path, Tags tags) {
    int inner = 0;
    for (int i = 0; i < path.size(); i++) {
      TypePathEntry step = path.get(i);
      List<TypePathEntry> rest = path.subList(i + 1, path.size());
      switch (step.tag) {
        case INNER_TYPE -> inner++;
        case WILDCARD -> {
          return type instanceof Type.WildcardType wildcard && wildcard.type != null
              ? add(value, wildcard.type, rest, tags)
              : value;
        }
        case ARRAY -> {
          return type instanceof Type.ArrayType array
              ? Value.array(add(value.element(), array.elemtype, rest, tags)).with(value.tags())
              : value;
        }
        case TYPE_ARGUMENT -> {
          // The arguments of an enclosing type, as in Outer<X>.Inner, are not followed.
          return inner == depth(type) ? addToArgument(value, type, step.arg, rest, tags) : value;
        }
      }
    }
    return value.with(value.tags().orElse(tags));
  }

  private static Value addToArgument(
      Value value, Type type, int index, List<TypePathEntry> rest, Tags tags) {
    List<Value> parts = new ArrayList<>();
    for (Type argument : type.getTypeArguments()) {
      Value part = value.part(parts.size());
      parts.add(parts.size() == index ? add(part, argument, rest, tags) : part);
    }
    return Value.of(type.tsym, parts).with(value.tags());
  }

  private static int depth(Type type) {
    Type outer = type.hasTag(TypeTag.CLASS) ? type.getEnclosingType() : null;
    return outer != null && outer.hasTag(TypeTag.CLASS) ? depth(outer) + 1 : 0;
  }
}
