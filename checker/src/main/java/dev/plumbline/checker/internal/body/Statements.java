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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the paths through statements: blocks, branches, jumps and exceptions. */
// States are compared by identity; see Locals.
@SuppressWarnings("ReferenceEquality")
final class Statements {
  private final Body body;
  private final Loops loops;

  Statements(Body body, Loops loops) {
    this.body = body;
    this.loops = loops;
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
      case SWITCH -> body.switches.statement((JCSwitch) tree);
      case YIELD -> body.switches.yieldValue((JCYield) tree);
      case TRY -> attempt((JCTry) tree);
      case BREAK -> body.jumps.breakOutOf(((JCBreak) tree).target);
      case CONTINUE -> body.jumps.continueWith(((JCContinue) tree).target);
      case LABELLED -> {
        run(((JCLabeledStatement) tree).body);
        body.jumps.landBreaks(tree);
      }
      case RETURN -> {
        body.returnValue(tree, ((JCReturn) tree).expr);
        body.locals.leave();
      }
      case THROW -> {
        body.evaluate(((JCThrow) tree).expr);
        body.jumps.mayThrow();
        body.locals.leave();
      }
      default -> {
        if (tree instanceof JCExpression) {
          body.evaluate(tree);
        } else {
          body.runAll(Syntax.children(tree));
        }
      }
    }
  }

  private void block(List<? extends JCTree> statements) {
    body.runAll(statements);
    for (JCTree statement : statements) {
      if (statement instanceof JCVariableDecl variable) {
        body.locals.forget(variable.sym);
      }
    }
  }

  /** A chain of {@code else if} is a loop here, so that a long one needs no stack. */
  private void branch(JCIf first) {
    State ends = State.UNREACHABLE;
    JCTree next = first;
    while (next instanceof JCIf branch) {
      body.evaluate(branch.cond);
      State otherwise = body.locals.save();
      body.changingFields.enterBranch(branch, true);
      run(branch.thenpart);
      ends = body.locals.join(ends, body.locals.save());
      body.locals.restore(otherwise);
      body.changingFields.enterBranch(branch, false);
      next = branch.elsepart;
    }
    run(next);
    body.locals.merge(ends);
  }

  private void attempt(JCTry tree) {
    State raised =
        body.jumps.attempt(
            () -> {
              body.runAll(tree.resources);
              run(tree.body);
            });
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
