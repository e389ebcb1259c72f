package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a method or constructor: an invocation, a {@code new}, or a method reference.
 *
 * @param receiver the instance; for a constructor, the tags that are written on the new object
 * @param arguments each is still to be evaluated, unless it has a role and so is not its own code
 * @param typeArguments the explicit ones
 * @param spread whether the last arguments are gathered into an array
 * @param diamond whether the class's own type arguments are inferred
 */
record Call(
    JCTree tree,
    MethodSymbol method,
    @Nullable Operand receiver,
    List<Operand> arguments,
    List<? extends JCTree> typeArguments,
    boolean spread,
    boolean diamond) {}
