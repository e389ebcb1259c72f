package dev.plumbline.checker.internal.body;

import com.sun.source.tree.InstanceOfTree;
import com.sun.tools.javac.code.Type;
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
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.names.NameTags;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.rules.Constant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of an expression. Each kind of expression with rules of its own is handed on. */
final class Expressions {
  private final Body body;

  Expressions(Body body) {
    this.body = body;
  }

  /**
   * Evaluates an expression, checking the flows inside it.
   *
   * @param expected the tags of the place it goes to, from which lambdas and generics infer theirs
   */
  Value evaluate(@Nullable JCTree tree, Value expected) {
    if (tree == null) {
      return Value.NONE;
    }
    Value value = dispatch(tree, expected);
    NameTags names = body.compilation.names;
    if (names != null && !value.isEmpty()) {
      value = names.through(Syntax.holder(tree), value);
    }
    Type type = tree.type;
    if (type == null || (!type.isPrimitive() && type.isErroneous())) {
      return Value.SPOILED;
    }
    if (!type.isPrimitive()) {
      return body.hierarchy.complete(value, type);
    }
    Number constant = value.isEmpty() && value.constant() == null ? Syntax.constant(tree) : null;
    return constant == null ? value : Value.of(Constant.of(constant.doubleValue(), false));
  }

  private Value dispatch(JCTree tree, Value expected) {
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
      case SWITCH_EXPRESSION ->
          body.statements.switches.expression((JCSwitchExpression) tree, expected);
      case TYPETEST -> test((JCInstanceOf) tree);
      case LAMBDA, REFERENCE ->
          Functions.evaluate(body, (JCFunctionalExpression) tree, expected, expected);
      default -> operator(tree);
    };
  }

  private Value operator(JCTree tree) {
    if (tree instanceof JCBinary binary) {
      return body.arithmetic.binary(binary);
    }
    if (tree instanceof JCAssignOp compound) {
      return body.storage.update(compound);
    }
    return tree instanceof JCUnary unary ? body.arithmetic.unary(unary) : Value.NONE;
  }

  private static Value literal(JCTree tree) {
    Number number = Syntax.constant(tree);
    return number == null ? Value.NONE : Value.of(Constant.literal(number.doubleValue()));
  }

  private Value element(JCArrayAccess tree) {
    Value array = body.evaluate(tree.indexed);
    body.evaluate(tree.index);
    return array.tags().isSpoiled() ? Value.SPOILED : array.element();
  }

  private Value cast(JCTypeCast tree, Value expected) {
    Value written = body.declarations.trees().ofType(tree.clazz);
    if (!written.isEmpty()) {
      return body.hierarchy.overlay(written, body.flows.assign(tree.expr, written, Place.CAST));
    }
    Value value = evaluate(tree.expr, expected);
    Constant before = value.constant();
    Number after = Syntax.constant(tree);
    return before != null && after != null
        ? Value.of(before.withValue(after.doubleValue()))
        : value;
  }

  private Value conditional(JCConditional tree, Value expected) {
    body.evaluate(tree.cond);
    State entry = body.locals.save();
    Value first = evaluate(tree.truepart, expected);
    State afterFirst = body.locals.save();
    body.locals.restore(entry);
    Value second = evaluate(tree.falsepart, expected);
    body.locals.merge(afterFirst);
    return first.isEmpty() && second.isEmpty()
        ? Value.NONE
        : body.flows.choice(
            tree, List.of(new Operand(tree.truepart, first), new Operand(tree.falsepart, second)));
  }

  private Value test(JCInstanceOf tree) {
    Value value = body.evaluate(tree.expr);
    if (((InstanceOfTree) tree).getPattern() instanceof JCTree pattern) {
      body.storage.match(pattern, new Operand(tree.expr, value));
    }
    return Value.NONE;
  }
}
