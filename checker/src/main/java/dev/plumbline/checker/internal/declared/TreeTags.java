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
import dev.plumbline.checker.internal.tags.Tags;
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

  public TagTree ofVariable(JCVariableDecl variable) {
    return onElements(ofType(variable.vartype), variable.vartype, variable.mods.annotations);
  }

  public TagTree ofType(@Nullable JCTree tree) {
    if (tree instanceof JCAnnotatedType annotated) {
      TagTree value = ofType(annotated.underlyingType);
      return value.with(value.tags().orElse(read(annotated.annotations)));
    }
    if (tree instanceof JCArrayTypeTree array) {
      return TagTree.array(ofType(array.elemtype));
    }
    if (tree instanceof JCWildcard wildcard) {
      return ofType(wildcard.inner);
    }
    if (tree instanceof JCTypeApply generic && generic.type != null) {
      List<TagTree> parts = new ArrayList<>();
      for (JCTree argument : generic.arguments) {
        parts.add(ofType(argument));
      }
      return TagTree.of(generic.type.tsym, parts).with(ofType(generic.clazz).tags());
    }
    return TagTree.NONE;
  }

  /** Adds annotations that stand before a type, which for an array are its innermost element's. */
  public TagTree onElements(TagTree value, @Nullable JCTree type, List<JCAnnotation> leading) {
    if (leading.isEmpty()) {
      return value;
    }
    JCTree bare = type instanceof JCAnnotatedType annotated ? annotated.underlyingType : type;
    return bare instanceof JCArrayTypeTree array
        ? TagTree.array(onElements(value.element(), array.elemtype, leading)).with(value.tags())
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
  public TagTree ofNewArray(JCNewArray tree) {
    TagTree value = ofType(tree.elemtype);
    for (int i = Math.max(1, tree.dims.size()); i > 0; i--) {
      value = TagTree.array(value);
    }
    return value.with(read(tree.annotations));
  }

  /** The tags written in {@code new @Frame(W) Vec(x, y)}; some javacs move them to the body. */
  public TagTree ofNewClass(JCNewClass tree) {
    TagTree value = ofType(tree.clazz);
    return tree.def == null ? value : onElements(value, tree.clazz, tree.def.mods.annotations);
  }
}
