package dev.plumbline.checker.internal.sources.stubs;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotatedType;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWildcard;
import com.sun.tools.javac.tree.TreeScanner;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays the tags of a type as a stub writes it over the type that the library has. */
final class StubTypes {
  private final StubTags tags;

  StubTypes(StubTags tags) {
    this.tags = tags;
  }

  /** A type without its annotations. */
  static JCTree bare(JCTree type) {
    return type instanceof JCAnnotatedType annotated ? bare(annotated.underlyingType) : type;
  }

  /** A type's name as written, without annotations or type arguments. */
  static String nameOf(JCTree type) {
    JCTree bare = bare(type);
    if (bare instanceof JCTypeApply generic) {
      return nameOf(generic.clazz);
    }
    if (bare instanceof JCArrayTypeTree array) {
      return nameOf(array.elemtype) + "[]";
    }
    return bare instanceof JCFieldAccess select
        ? nameOf(select.selected) + "." + select.name
        : bare.toString();
  }

  /** Whether a declaration has any tag of ours outside its body. It checks them all. */
  boolean isTagged(JCTree declaration) {
    List<JCAnnotation> found = new ArrayList<>();
    declaration.accept(
        new TreeScanner() {
          @Override
          public void visitAnnotation(JCAnnotation tree) {
            if (!tags.read(List.of(tree)).isEmpty() || !becomes(List.of(tree)).isEmpty()) {
              found.add(tree);
            }
          }

          @Override
          public void visitBlock(JCBlock body) {}

          @Override
          public void visitVarDef(JCVariableDecl tree) {
            scan(tree.mods);
            scan(tree.vartype);
          }
        });
    return !found.isEmpty();
  }

  Tags becomes(List<JCAnnotation> annotations) {
    return tags.becomes(annotations);
  }

  TagTree of(JCVariableDecl variable, Type real) {
    return of(variable.mods.annotations, variable.vartype, real);
  }

  /** A type and the annotations before it, which for an array are its innermost element's. */
  TagTree of(List<JCAnnotation> leading, @Nullable JCTree tree, Type real) {
    Tags outer = tags.read(leading);
    if (real.hasTag(TypeTag.VOID) && !outer.isEmpty()) {
      throw new StubMistake(leading.get(0), "stub.member", "this method has no result to tag");
    }
    if (!outer.byIndex().isEmpty() && !(real instanceof Type.ArrayType)) {
      throw new StubMistake(
          leading.get(0),
          "stub.unit",
          "a list of units is for an array, and this is not one\nwrite one unit");
    }
    return onElements(of(tree, real), real, outer);
  }

  private static TagTree onElements(TagTree value, Type real, Tags tags) {
    return real instanceof Type.ArrayType array
        ? TagTree.array(onElements(value.element(), array.elemtype, tags)).with(value.tags())
        : value.with(value.tags().orElse(tags));
  }

  private TagTree of(@Nullable JCTree tree, Type real) {
    if (tree == null || !isTagged(tree)) {
      return TagTree.NONE;
    }
    if (real instanceof Type.WildcardType wildcard && wildcard.type != null) {
      return of(tree, wildcard.type);
    }
    if (tree instanceof JCAnnotatedType annotated) {
      TagTree value = of(annotated.underlyingType, real);
      return value.with(value.tags().orElse(tags.read(annotated.annotations)));
    }
    if (tree instanceof JCWildcard wildcard) {
      return of(wildcard.inner, real);
    }
    if (tree instanceof JCArrayTypeTree written && real instanceof Type.ArrayType array) {
      return TagTree.array(of(List.of(), written.elemtype, array.elemtype));
    }
    if (tree instanceof JCTypeApply generic
        && generic.arguments.size() == real.getTypeArguments().size()) {
      List<TagTree> parts = new ArrayList<>();
      for (Type argument : real.getTypeArguments()) {
        parts.add(of(generic.arguments.get(parts.size()), argument));
      }
      return TagTree.of(real.tsym, parts).with(of(generic.clazz, real).tags());
    }
    if (tree instanceof JCFieldAccess) {
      // The arguments of an enclosing type, as in Outer<X>.Inner, are not followed.
      return TagTree.NONE;
    }
    throw new StubMistake(
        tree, "stub.member", "these tags have no place in the library's type, which is " + real);
  }
}
