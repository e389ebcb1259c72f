package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a class with unresolved types for the checker, which in a build may pass over such code,
 * since the build fails anyway. The trees are changed, and can no longer be compiled.
 */
public final class UnresolvedCodeHack extends TreeScanner {
  private final Types types;
  private final Symtab symbols;
  private final TreeMaker make;
  private final Type runnable;

  public UnresolvedCodeHack(Context context) {
    Elements elements = JavacProcessingEnvironment.instance(context).getElementUtils();
    types = Types.instance(context);
    symbols = Symtab.instance(context);
    make = TreeMaker.instance(context);
    runnable = ((Symbol) elements.getTypeElement(symbols.java_base, "java.lang.Runnable")).type;
  }

  /** A lambda for a missing interface is checked as one that promises nothing. */
  @Override
  public void visitLambda(JCLambda tree) {
    super.visitLambda(tree);
    if (isUnresolved(tree.type)) {
      tree.type = runnable;
    }
  }

  @Override
  public void visitApply(JCMethodInvocation tree) {
    super.visitApply(tree);
    if (isGuess(TreeInfo.symbol(tree.meth), tree.args, receiver(tree))) {
      tree.type = symbols.errType;
      if (tree.meth instanceof JCFieldAccess access) {
        access.sym = symbols.errSymbol;
      } else if (tree.meth instanceof JCIdent name) {
        name.sym = symbols.errSymbol;
      }
    }
  }

  /** The body of an anonymous class of a missing type moves to where the checker looks. */
  @Override
  public void visitNewClass(JCNewClass tree) {
    super.visitNewClass(tree);
    if (tree.def == null) {
      if (isGuess(tree.constructor, tree.args, null)) {
        tree.constructor = symbols.errSymbol;
      }
    } else if (isUnresolved(tree.clazz.type) || hasUnresolved(tree.args)) {
      JCLambda holder = make.at(tree.pos).Lambda(List.nil(), make.Block(0, List.of(tree.def)));
      holder.type = runnable;
      tree.args = tree.args.append(holder);
      tree.def = null;
      tree.constructor = symbols.errSymbol;
    }
  }

  private static @Nullable Type receiver(JCMethodInvocation tree) {
    return tree.meth instanceof JCFieldAccess access ? access.selected.type : null;
  }

  /** An unresolved type fits every overload, so javac's choice among them means nothing. */
  private boolean isGuess(
      @Nullable Symbol chosen, List<JCExpression> arguments, @Nullable Type receiver) {
    if (!(chosen instanceof MethodSymbol method)
        || method.type == null
        || !(hasUnresolved(arguments) || Type.isErroneous(method.type.getParameterTypes()))) {
      return false;
    }
    Type site =
        receiver == null || isUnresolved(receiver) ? method.owner.type : types.erasure(receiver);
    try {
      for (Type owner : method.isConstructor() ? List.of(site) : types.closure(site)) {
        if (owner.tsym.members() == null) {
          continue;
        }
        for (Symbol member : owner.tsym.members().getSymbolsByName(method.name)) {
          if (member instanceof MethodSymbol other && competes(other, method, arguments.size())) {
            return true;
          }
        }
      }
      return false;
    } catch (Symbol.CompletionFailure missingClass) {
      return true;
    }
  }

  private static boolean competes(MethodSymbol other, MethodSymbol chosen, int arguments) {
    List<Type> parameters = other.type.getParameterTypes();
    // To javac all unresolved types are the same, so they are told apart by name.
    return (other.isVarArgs() || parameters.size() == arguments)
        && !parameters.toString().equals(chosen.type.getParameterTypes().toString());
  }

  private static boolean hasUnresolved(List<JCExpression> arguments) {
    for (JCTree argument : arguments) {
      if (isUnresolved(argument.type)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnresolved(@Nullable Type type) {
    return type == null || type.tsym == null || type.isErroneous();
  }
}
