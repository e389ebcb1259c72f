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
import java.util.stream.DoubleStream;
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
    double count =
        constant == null || signature.parameter(1).tags().unit() != null
            ? 0
            : constant.doubleValue();
    if (signature.rule() == BuiltInRule.TO_RADIANS || signature.rule() == BuiltInRule.TO_DEGREES) {
      // toDegrees(3600) is the arcseconds in a radian, and toRadians(1 / 3600.0) its inverse.
      boolean sexagesimal =
          DoubleStream.of(1, 60, 3600, 1 / 60.0, 1 / 3600.0).anyMatch(each -> each == count);
      return sexagesimal
          ? PossibleUnits.parse(
                  signature.rule() == BuiltInRule.TO_RADIANS ? "deg" : "rad", Evidence.LIBRARY)
              .times(count)
          : null;
    }
    return count == 1 ? signature.parameter(0).tags().unit() : null;
  }
}
