package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.sources.library.TagNotation;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * JDK methods whose unit is a {@code TimeUnit} constant at the call: the receiver in {@code
 * SECONDS.sleep(t)}, or an argument in {@code queue.poll(t, SECONDS)}.
 */
final class TimeUnits {

  private TimeUnits() {}

  /** Whether a method of {@code TimeUnit} changes only the unit of its first argument. */
  static boolean converts(MethodSymbol method) {
    return isTimeUnit(method.owner) && method.type.getReturnType().hasTag(TypeTag.LONG);
  }

  /** A method's signature at one call. */
  static Signature at(Call call, Signature declared, Declarations declarations) {
    MethodSymbol method = call.method();
    List<Type> types = method.type.getParameterTypes();
    Operand receiver = call.receiver();
    String own =
        receiver != null && isTimeUnit(method.owner) ? unitOf(receiver.tree(), declarations) : null;
    String counted = own;
    for (int i = 1; i < types.size() && i < call.arguments().size(); i++) {
      if (isTimeUnit(types.get(i).tsym) && isInJdk(method)) {
        counted = unitOf(call.arguments().get(i).tree(), declarations);
      }
    }
    if (counted == null && own == null) {
      return declared;
    }
    boolean waits =
        !converts(method) && method.packge().fullname.toString().contains(".concurrent");
    List<TagTree> parameters = new ArrayList<>();
    for (Type type : types) {
      boolean counts = counted != null && type.hasTag(TypeTag.LONG);
      parameters.add(
          counts ? TagNotation.parse(counted + (waits ? "@DURATION" : "")) : TagTree.NONE);
    }
    boolean toOwn = own != null && method.name.contentEquals("convert");
    return new Signature(
        TagTree.NONE,
        parameters,
        own != null && toOwn ? TagNotation.parse(own) : declared.result(),
        null);
  }

  private static @Nullable String unitOf(JCTree expression, Declarations declarations) {
    PossibleUnits unit =
        Syntax.symbol(expression) instanceof VarSymbol constant
            ? declarations.unitNamedBy(constant).tags().unit()
            : null;
    return unit == null ? null : unit.name();
  }

  private static boolean isTimeUnit(@Nullable Symbol type) {
    return type != null
        && type.name.length() == "TimeUnit".length()
        && type.getQualifiedName().contentEquals("java.util.concurrent.TimeUnit");
  }

  private static boolean isInJdk(MethodSymbol method) {
    return method.owner.getQualifiedName().toString().startsWith("java.");
  }
}
