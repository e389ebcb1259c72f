package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import dev.plumbline.checker.internal.body.Locals.State;
import dev.plumbline.checker.internal.declared.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the paths through statements: blocks, branches, jumps and exceptions. */
// States are compared by identity; see Locals.
@SuppressWarnings("ReferenceEquality")
final class Statements {
  private final Body body;
  private final Loops loops;
  final Switches switches;
  private final Map<JCTree, State> breaks = new HashMap<>(0);

  /** The states in which the innermost {@code try} block may throw; null outside one. */
  private @Nullable State thrown;

  Statements(Body body) {
    this.body = body;
    this.loops = new Loops(body);
    this.switches = new Switches(body);
  }

  void run(@Nullable JCTree tree) {
    if (tree == null) {
      return;
    }
    switch (tree.getTag()) {
      case EXEC -> body.evaluate(((JCTree.JCExpressionStatement) tree).expr);
      case BLOCK -> block(((JCBlock) tree).stats);
      case VARDEF -> body.storage.declare((JCVariableDecl) tree);
      case CLASSDEF -> body.checkLocalClass((JCClassDecl) tree);
      case IF -> branch((JCIf) tree);
      case WHILELOOP, DOLOOP, FORLOOP, FOREACHLOOP -> loops.run(tree);
      case SWITCH -> switches.statement((JCSwitch) tree);
      case YIELD -> switches.yieldValue((JCYield) tree);
      case TRY -> attempt((JCTry) tree);
      case BREAK -> breakOutOf(((JCBreak) tree).target);
      case CONTINUE -> loops.continueWith(((JCContinue) tree).target);
      case LABELLED -> {
        run(((JCLabeledStatement) tree).body);
        land(tree);
      }
      case RETURN -> {
        result(((JCReturn) tree).expr);
        body.locals.leave();
      }
      case THROW -> {
        body.evaluate(((JCThrow) tree).expr);
        mayThrow();
        body.locals.leave();
      }
      default -> {
        if (tree instanceof JCExpression) {
          body.evaluate(tree);
        } else {
          runAll(Syntax.children(tree));
        }
      }
    }
  }

  void runAll(List<? extends JCTree> trees) {
    for (JCTree tree : trees) {
      run(tree);
    }
  }

  private void block(List<? extends JCTree> statements) {
    runAll(statements);
    for (JCTree statement : statements) {
      if (statement instanceof JCVariableDecl variable) {
        body.locals.forget(variable.sym);
      }
    }
  }

  /** Sends a value to the result of the enclosing method or lambda. */
  void result(@Nullable JCExpression expression) {
    Results results = body.results;
    if (expression != null && results != null) {
      Value value = body.expressions.evaluate(expression, results.expected);
      boolean agrees =
          body.flows.check(new Operand(expression, value), results.required, results.place);
      results.joined = body.hierarchy.join(results.joined, agrees ? value : Value.SPOILED);
    }
  }

  /** A chain of {@code else if} is a loop here, so that a long one needs no stack. */
  private void branch(JCIf first) {
    State ends = State.UNREACHABLE;
    JCTree next = first;
    while (next instanceof JCIf branch) {
      body.evaluate(branch.cond);
      State otherwise = body.locals.save();
      run(branch.thenpart);
      ends = body.locals.join(ends, body.locals.save());
      body.locals.restore(otherwise);
      next = branch.elsepart;
    }
    run(next);
    body.locals.merge(ends);
  }

  void breakOutOf(@Nullable JCTree target) {
    State last = body.locals.leave();
    if (target != null) {
      breaks.put(target, body.locals.join(breaks.getOrDefault(target, State.UNREACHABLE), last));
    }
  }

  /** Lets the paths that broke out of a statement meet the one that ran to its end. */
  void land(JCTree target) {
    State broken = breaks.remove(target);
    if (broken != null) {
      body.locals.merge(broken);
    }
  }

  /** Notes that control may pass from here to a {@code catch}. */
  void mayThrow() {
    if (thrown != null) {
      thrown = body.locals.join(thrown, body.locals.save());
    }
  }

  /** Runs code that is not executed where it stands, as a lambda's body is not. */
  void deferred(Runnable code) {
    State state = body.locals.save();
    State outerThrown = thrown;
    thrown = null;
    code.run();
    thrown = outerThrown;
    body.locals.restore(state);
  }

  private void attempt(JCTry tree) {
    State entry = body.locals.save();
    State outer = thrown;
    thrown = State.UNREACHABLE;
    runAll(tree.resources);
    run(tree.body);
    State raised = thrown == null || thrown == State.UNREACHABLE ? entry : thrown;
    thrown = outer == null ? null : body.locals.join(outer, raised);
    State ends = body.locals.save();
    for (JCCatch handler : tree.catchers) {
      body.locals.restore(raised);
      run(handler.param);
      run(handler.body);
      ends = body.locals.join(ends, body.locals.save());
    }
    // The paths that throw do not reach the code after a finally block, so they stay out of it.
    body.locals.restore(ends == State.UNREACHABLE ? raised : ends);
    run(tree.finalizer);
    if (ends == State.UNREACHABLE) {
      body.locals.leave();
    }
  }
}
