package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code DoubleSupplier}, {@code DoubleConsumer} and their kin. They have no type argument to carry
 * tags, so the object's own tags are those of the number it gives, or else of the number it takes.
 */
final class PrimitiveFunctions {
  private PrimitiveFunctions() {}

  /** The signature of an interface's one method, for an instance with the given tags. */
  static Signature of(MethodSymbol method, Signature declared, TagTree instance) {
    if (declared.rule() != BuiltInRule.SUPPLY && declared.rule() != BuiltInRule.CONSUME) {
      return declared;
    }
    // A variable may hold functions of different units in turn, as a list of sensors does.
    TagTree number = TagTree.of(instance.tags().withoutConflicts());
    if (declared.rule() == BuiltInRule.SUPPLY) {
      return new Signature(TagTree.NONE, List.of(), number, null);
    }
    List<TagTree> parameters = new ArrayList<>();
    for (Type type : method.type.getParameterTypes()) {
      parameters.add(type.isPrimitive() ? number : TagTree.NONE);
    }
    return new Signature(TagTree.NONE, parameters, TagTree.NONE, null);
  }
}
