package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the syntax of calls into {@link Call}s, and picks the way to check each. */
final class Calls {
  private final Body body;

  Calls(Body body) {
    this.body = body;
  }

  TagTree method(JCMethodInvocation tree, TagTree expected) {
    JCTree qualifier = tree.meth instanceof JCFieldAccess access ? access.selected : null;
    TagTree instance = body.evaluate(qualifier);
    if (!(Syntax.symbol(tree.meth) instanceof MethodSymbol method) || method.type == null) {
      return unresolved(tree.args);
    }
    if (method.owner.equals(body.symbols.arrayClass)) {
      return instance.asFreshArray(true);
    }
    Operand receiver = null;
    if (qualifier != null && !method.isConstructor()) {
      receiver = method.isStatic() ? null : new Operand(qualifier, instance);
    } else if (!method.isStatic()) {
      receiver = new Operand(tree.meth, body.self(method.owner), "'this' in ");
    }
    boolean spread = tree.varargsElement != null;
    return invoke(
        new Call(tree, method, receiver, pending(tree.args), tree.typeargs, spread, false),
        expected);
  }

  TagTree constructor(JCNewClass tree, TagTree expected) {
    body.evaluate(tree.encl);
    JCClassDecl anonymous = tree.def;
    Symbol constructor = anonymous == null ? tree.constructor : superConstructor(anonymous);
    if (!(constructor instanceof MethodSymbol method) || method.type == null) {
      return unresolved(tree.args);
    }
    TagTree written = body.declarations.trees().ofNewClass(tree);
    boolean spread = tree.varargsElement != null;
    // For outer.new Inner() {...}, some javacs pass the outer instance as a first argument.
    int extra = spread ? 0 : Math.max(0, tree.args.size() - method.type.getParameterTypes().size());
    List<Operand> arguments = pending(tree.args);
    for (Operand outer : arguments.subList(0, extra)) {
      body.evaluate(outer.tree());
    }
    Call call =
        new Call(
            tree,
            method,
            new Operand(tree.clazz, written),
            arguments.subList(extra, arguments.size()),
            tree.typeargs,
            spread,
            TreeInfo.isDiamond(tree));
    TagTree value = body.hierarchy.overlay(written, invoke(call, expected));
    if (anonymous == null || anonymous.sym == null) {
      return value;
    }
    // With an interface and a diamond, only the place it goes to says what the arguments are.
    TagTree supertype = call.diamond() ? body.hierarchy.overlay(value, expected) : value;
    body.hierarchy.declareAnonymous(anonymous.sym, supertype);
    body.checkLocalClass(anonymous);
    return supertype;
  }

  /** An anonymous class's constructor only hands its arguments to this one. */
  private static @Nullable Symbol superConstructor(JCClassDecl anonymous) {
    for (JCTree member : anonymous.defs) {
      if (member instanceof JCMethodDecl method
          && TreeInfo.isConstructor(method)
          && method.body != null
          && method.body.stats.head instanceof JCExpressionStatement statement
          && statement.expr instanceof JCMethodInvocation call) {
        return Syntax.symbol(call.meth);
      }
    }
    return null;
  }

  TagTree invoke(Call call, TagTree expected) {
    Signature signature =
        TimeUnits.at(call, body.declarations.signature(call.method()), body.declarations);
    Operand receiver = call.receiver();
    if (receiver != null) {
      signature = PrimitiveFunctions.of(call.method(), signature, receiver.value());
    }
    BuiltInRule rule = signature.rule();
    if (rule == BuiltInRule.SINE && !call.arguments().isEmpty()) {
      body.arithmetic.expectPhase(call.arguments().get(0).tree());
    }
    TagTree result;
    if (rule != null && PrimitiveStreams.handles(rule)) {
      result = PrimitiveStreams.apply(body, call, rule);
    } else if (rule != null) {
      result = new Intrinsics(body, call.tree(), call.method(), operands(call)).apply(rule);
    } else if (signature.isTagged() || call.diamond() || mayCarryTags(call)) {
      result = new Invocation(body, call, signature).check(expected);
    } else {
      for (Operand argument : call.arguments()) {
        if (evaluated(argument).value().isFreshArray()) {
          body.storage.mayChange(argument.tree());
        }
      }
      result = TagTree.NONE;
    }
    body.changingFields.beforeCall(call);
    body.jumps.mayThrow();
    result = ConversionsOfOne.widen(call, signature, result, body.declarations);
    return body.guesses == null ? result : body.guesses.resultOf(call, result);
  }

  private static boolean mayCarryTags(Call call) {
    Operand receiver = call.receiver();
    return (receiver != null && !receiver.value().isEmpty())
        || call.method().type.getTypeArguments().nonEmpty();
  }

  private List<Operand> operands(Call call) {
    List<Operand> operands = new ArrayList<>();
    if (call.receiver() != null && !call.method().isConstructor()) {
      operands.add(call.receiver());
    }
    for (Operand argument : call.arguments()) {
      operands.add(evaluated(argument));
    }
    return operands;
  }

  private Operand evaluated(Operand argument) {
    return argument.role().isEmpty()
        ? new Operand(argument.tree(), body.evaluate(argument.tree()))
        : argument;
  }

  private static List<Operand> pending(List<? extends JCTree> trees) {
    List<Operand> arguments = new ArrayList<>();
    for (JCTree tree : trees) {
      arguments.add(new Operand(tree, TagTree.NONE));
    }
    return arguments;
  }

  private TagTree unresolved(List<? extends JCTree> arguments) {
    body.runAll(arguments);
    return body.unresolved();
  }
}
