package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.function.Predicate;

/**
 * Somewhere that declarations get tags from. {@link Declarations} asks its sources in order, and
 * tells each what the earlier ones found. An answer fills only the gaps in that.
 */
public interface TagSource {
  /** The tags of a class's instances. It is asked only if no earlier source had any. */
  default Tags ofClass(ClassSymbol type) {
    return Tags.NONE;
  }

  /** The tags in an {@code extends} or {@code implements} clause, likewise. */
  default TagTree ofSupertype(ClassSymbol type, Type supertype) {
    return TagTree.NONE;
  }

  TagTree ofField(VarSymbol field, TagTree found);

  Signature ofMethod(MethodSymbol method, Signature found);

  /** What a local variable, or a parameter inside its method, must hold. */
  default TagTree ofLocal(VarSymbol variable, TagTree found) {
    return TagTree.NONE;
  }

  /** The unit that a constant such as {@code AngleUnit.DEGREES} names. */
  default TagTree unitNamedBy(VarSymbol constant) {
    return TagTree.NONE;
  }

  /** What a method gives if nothing else is known, in a file that mentions the given words. */
  default TagTree defaultResult(MethodSymbol method, Predicate<String> mentioned) {
    return TagTree.NONE;
  }

  /** A member's tags as they are when it is read from the given variable or getter. */
  default TagTree readFrom(Symbol holder, TagTree member) {
    return member;
  }
}
