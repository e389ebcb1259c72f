package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotatedType;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWildcard;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tags written inside a body: on locals, casts and type arguments. They come from the
 * syntax, because javac's inferred types carry annotations along in ways that differ by release.
 */
public final class TreeTags {
  private final TagAnnotations annotations;

  TreeTags(TagAnnotations annotations) {
    this.annotations = annotations;
  }

  public Value ofVariable(JCVariableDecl variable) {
    return onElements(ofType(variable.vartype), variable.vartype, variable.mods.annotations);
  }

  public Value ofType(@Nullable JCTree tree) {
    if (tree instanceof JCAnnotatedType annotated) {
      Value value = ofType(annotated.underlyingType);
      return value.with(value.tags().orElse(read(annotated.annotations)));
    }
    if (tree instanceof JCArrayTypeTree array) {
      return Value.array(ofType(array.elemtype));
    }
    if (tree instanceof JCWildcard wildcard) {
      return ofType(wildcard.inner);
    }
    if (tree instanceof JCTypeApply generic && generic.type != null) {
      List<Value> parts = new ArrayList<>();
      for (JCTree argument : generic.arguments) {
        parts.add(ofType(argument));
      }
      return Value.of(generic.type.tsym, parts).with(ofType(generic.clazz).tags());
    }
    return Value.NONE;
  }

  /** Adds annotations that stand before a type, which for an array are its innermost element's. */
  public Value onElements(Value value, @Nullable JCTree type, List<JCAnnotation> leading) {
    if (leading.isEmpty()) {
      return value;
    }
    JCTree bare = type instanceof JCAnnotatedType annotated ? annotated.underlyingType : type;
    return bare instanceof JCArrayTypeTree array
        ? Value.array(onElements(value.element(), array.elemtype, leading)).with(value.tags())
        : value.with(value.tags().orElse(read(leading)));
  }

  private Tags read(List<JCAnnotation> trees) {
    Tags tags = Tags.NONE;
    for (JCAnnotation tree : trees) {
      tags = tags.orElse(annotations.read(tree.attribute));
    }
    return tags;
  }

  /** The tags written in {@code new @Si("m") double[3]}. */
  public Value ofNewArray(JCNewArray tree) {
    Value value = ofType(tree.elemtype);
    for (int i = Math.max(1, tree.dims.size()); i > 0; i--) {
      value = Value.array(value);
    }
    return value.with(read(tree.annotations));
  }

  /** The tags written in {@code new @Frame(W) Vec(x, y)}; some javacs move them to the body. */
  public Value ofNewClass(JCNewClass tree) {
    Value value = ofType(tree.clazz);
    return tree.def == null ? value : onElements(value, tree.clazz, tree.def.mods.annotations);
  }
}
