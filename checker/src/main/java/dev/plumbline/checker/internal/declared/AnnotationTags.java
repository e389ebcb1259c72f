package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeAnnotationPosition;
import com.sun.tools.javac.code.TypeAnnotationPosition.TypePathEntry;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the tags written on a member. They come from the symbol's raw type attributes, the one
 * place where every javac keeps them for sources and class files alike.
 */
final class AnnotationTags implements TagSource {
  /** The class-file index that stands for the superclass among a class's supertypes. */
  private static final int SUPERCLASS = 0xFFFF;

  private final TagAnnotations annotations;
  private final DeclarationPositions positions;

  AnnotationTags(TagAnnotations annotations, DeclarationPositions positions) {
    this.annotations = annotations;
    this.positions = positions;
  }

  @Override
  public Tags ofClass(ClassSymbol type) {
    Tags tags = Tags.NONE;
    for (Attribute.Compound annotation : type.getRawAttributes()) {
      tags = tags.orElse(annotations.read(annotation));
    }
    return tags;
  }

  @Override
  public TagTree ofSupertype(ClassSymbol type, Type supertype) {
    int index = type.getInterfaces().indexOf(supertype);
    return read(type, TargetType.CLASS_EXTENDS, index < 0 ? SUPERCLASS : index, supertype);
  }

  @Override
  public TagTree ofField(VarSymbol field, TagTree found) {
    return at(field, read(field, TargetType.FIELD, 0, field.type));
  }

  @Override
  public Signature ofMethod(MethodSymbol method, Signature found) {
    Tags becomes = annotations.becomes(TagAnnotations.find(method, "Becomes"));
    if (method.getRawTypeAttributes().isEmpty() && becomes.isEmpty()) {
      return Signature.NONE;
    }
    List<TagTree> parameters = new ArrayList<>();
    for (VarSymbol parameter : method.getParameters()) {
      parameters.add(
          at(
              parameter,
              read(
                  method,
                  TargetType.METHOD_FORMAL_PARAMETER,
                  parameters.size(),
                  method.type.getParameterTypes().get(parameters.size()))));
    }
    Type result = method.isConstructor() ? method.owner.type : method.type.getReturnType();
    return new Signature(
        read(method, TargetType.METHOD_RECEIVER, 0, method.owner.type),
        parameters,
        at(method, read(method, TargetType.METHOD_RETURN, 0, result)),
        null,
        becomes);
  }

  private TagTree at(Symbol declaration, TagTree tags) {
    return positions.attribute(tags, Clue.Source.ANNOTATION, declaration);
  }

  /**
   * The tags at one position of a symbol.
   *
   * @param type the type at that position
   * @param index which parameter or supertype, and otherwise ignored
   */
  private TagTree read(Symbol symbol, TargetType target, int index, Type type) {
    TagTree value = TagTree.NONE;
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
  private static TagTree add(TagTree value, Type type, List<TypePathEntry> path, Tags tags) {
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
              ? TagTree.array(add(value.element(), array.elemtype, rest, tags)).with(value.tags())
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

  private static TagTree addToArgument(
      TagTree value, Type type, int index, List<TypePathEntry> rest, Tags tags) {
    List<TagTree> parts = new ArrayList<>();
    for (Type argument : type.getTypeArguments()) {
      TagTree part = value.part(parts.size());
      parts.add(parts.size() == index ? add(part, argument, rest, tags) : part);
    }
    return TagTree.of(type.tsym, parts).with(value.tags());
  }

  private static int depth(Type type) {
    Type outer = type.hasTag(TypeTag.CLASS) ? type.getEnclosingType() : null;
    return outer != null && outer.hasTag(TypeTag.CLASS) ? depth(outer) + 1 : 0;
  }
}
