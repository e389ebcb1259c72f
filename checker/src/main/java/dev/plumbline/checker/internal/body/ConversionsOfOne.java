package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import org.jspecify.annotations.Nullable;

/**
 * Calls that spell a conversion factor by converting the number one: {@code Math.toRadians(1)},
 * {@code SECONDS.toNanos(1)} and {@code Duration.ofDays(1).toMillis()}.
 */
final class ConversionsOfOne {
  private ConversionsOfOne() {}

  /** A call's result, which may also be a factor if the call converts a one. */
  static TagTree widen(Call call, Signature signature, TagTree result, Declarations declarations) {
    PossibleUnits unit = result.tags().unit();
    if (unit == null) {
      return result;
    }
    Operand receiver = call.receiver();
    PossibleUnits source = null;
    if (!call.arguments().isEmpty()) {
      source = unitOfOne(call.arguments().get(0).tree(), signature);
    } else if (receiver != null
        && receiver.tree() instanceof JCMethodInvocation factory
        && factory.args.size() == 1
        && Syntax.symbol(factory.meth) instanceof MethodSymbol method
        && method.isStatic()) {
      source = unitOfOne(factory.args.head, declarations.signature(method));
    }
    return source == null ? result : result.with(result.tags().with(unit.orFactorFrom(source)));
  }

  private static @Nullable PossibleUnits unitOfOne(JCTree argument, Signature signature) {
    Number constant = Syntax.constant(argument);
    if (constant == null
        || constant.doubleValue() != 1
        || signature.parameter(1).tags().unit() != null) {
      return null;
    }
    if (signature.rule() == BuiltInRule.TO_RADIANS || signature.rule() == BuiltInRule.TO_DEGREES) {
      return PossibleUnits.parse(
          signature.rule() == BuiltInRule.TO_RADIANS ? "deg" : "rad", Evidence.LIBRARY);
    }
    return signature.parameter(0).tags().unit();
  }
}
