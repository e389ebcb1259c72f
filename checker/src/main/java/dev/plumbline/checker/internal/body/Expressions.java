package dev.plumbline.checker.internal.body;

import com.sun.source.tree.InstanceOfTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import dev.plumbline.checker.internal.body.Locals.State;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.javac.StandIns;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.tags.Constant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of an expression. Each kind of expression with rules of its own is handed on. */
final class Expressions {
  private final Body body;

  Expressions(Body body) {
    this.body = body;
  }

  TagTree evaluate(@Nullable JCTree tree, TagTree expected) {
    if (tree == null) {
      return TagTree.NONE;
    }
    TagTree value = dispatch(tree, expected);
    Symbol holder = value.isEmpty() || !body.declarations.hasGuesses() ? null : Syntax.holder(tree);
    if (holder != null) {
      value = body.declarations.readFrom(holder, value);
    }
    Type type = tree.type;
    if (type == null || type.hasTag(TypeTag.ERROR)) {
      return body.unresolved();
    }
    if (body.strict
        && value.isEmpty()
        && StandIns.isStandIn(
            Syntax.symbol(tree instanceof JCMethodInvocation call ? call.meth : tree))) {
      return body.unresolved();
    }
    if (!type.isPrimitive()) {
      return body.hierarchy.complete(value, type);
    }
    value = value.with(value.tags().atAnyIndex());
    Number constant = value.isEmpty() && value.constant() == null ? Syntax.constant(tree) : null;
    return constant == null ? value : TagTree.of(Constant.of(constant.doubleValue(), false));
  }

  private TagTree dispatch(JCTree tree, TagTree expected) {
    return switch (tree.getTag()) {
      case IDENT, SELECT -> body.storage.read(tree);
      case LITERAL -> literal(tree);
      case PARENS -> evaluate(((JCParens) tree).expr, expected);
      case APPLY -> body.calls.method((JCMethodInvocation) tree, expected);
      case NEWCLASS -> body.calls.constructor((JCNewClass) tree, expected);
      case NEWARRAY -> ArrayCreation.evaluate(body, (JCNewArray) tree, expected, false);
      case INDEXED -> element((JCArrayAccess) tree);
      case ASSIGN -> body.storage.assign((JCAssign) tree);
      case TYPECAST -> cast((JCTypeCast) tree, expected);
      case CONDEXPR -> conditional((JCConditional) tree, expected);
      case SWITCH_EXPRESSION -> body.switches.expression((JCSwitchExpression) tree, expected);
      case TYPETEST -> test((JCInstanceOf) tree);
      case LAMBDA, REFERENCE ->
          Functions.evaluate(body, (JCFunctionalExpression) tree, expected, expected);
      default -> operator(tree);
    };
  }

  private TagTree operator(JCTree tree) {
    if (tree instanceof JCBinary binary) {
      return body.arithmetic.binary(binary);
    }
    if (tree instanceof JCAssignOp compound) {
      return body.storage.update(compound);
    }
    return tree instanceof JCUnary unary ? body.arithmetic.unary(unary) : TagTree.NONE;
  }

  private static TagTree literal(JCTree tree) {
    Number number = Syntax.constant(tree);
    return number == null ? TagTree.NONE : TagTree.of(Constant.literal(number.doubleValue()));
  }

  private TagTree element(JCArrayAccess tree) {
    TagTree array = body.evaluate(tree.indexed);
    body.evaluate(tree.index);
    return array.tags().isAlreadyReported()
        ? TagTree.ALREADY_REPORTED
        : array.element(Syntax.index(tree));
  }

  private TagTree cast(JCTypeCast tree, TagTree expected) {
    TagTree written = body.declarations.trees().ofType(tree.clazz);
    if (!written.isEmpty()) {
      return body.hierarchy.overlay(written, body.assign(tree.expr, written, Place.CAST));
    }
    TagTree value = evaluate(tree.expr, expected);
    Constant before = value.constant();
    Number after = Syntax.constant(tree);
    return before != null && after != null
        ? TagTree.of(before.withValue(after.doubleValue()))
        : value;
  }

  private TagTree conditional(JCConditional tree, TagTree expected) {
    body.evaluate(tree.cond);
    State entry = body.locals.save();
    TagTree first = evaluate(tree.truepart, expected);
    State afterFirst = body.locals.save();
    body.locals.restore(entry);
    TagTree second = evaluate(tree.falsepart, expected);
    body.locals.merge(afterFirst);
    return first.isEmpty() && second.isEmpty()
        ? TagTree.NONE
        : body.flows.choice(
            tree, List.of(new Operand(tree.truepart, first), new Operand(tree.falsepart, second)));
  }

  private TagTree test(JCInstanceOf tree) {
    TagTree value = body.evaluate(tree.expr);
    if (((InstanceOfTree) tree).getPattern() instanceof JCTree pattern) {
      body.storage.match(pattern, new Operand(tree.expr, value));
    }
    return TagTree.NONE;
  }
}
