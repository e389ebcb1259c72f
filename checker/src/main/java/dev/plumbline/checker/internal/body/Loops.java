package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import dev.plumbline.checker.internal.body.Locals.State;
import dev.plumbline.checker.internal.report.Findings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks a loop until the tags at its head have settled. */
final class Loops {
  /** A tag moves one assignment backwards per pass. Stopping early can only miss a mistake. */
  private static final int MAX_PASSES = 8;

  private final Interpreter interpreter;
  private final Locals locals;
  private final Jumps jumps;
  private final Storage storage;
  private final Findings findings;

  /** Where each loop settled before, so that nested loops do not multiply their passes. */
  private final Map<JCTree, State> heads = new HashMap<>(0);

  Loops(Interpreter interpreter, Locals locals, Jumps jumps, Storage storage, Findings findings) {
    this.interpreter = interpreter;
    this.locals = locals;
    this.jumps = jumps;
    this.storage = storage;
    this.findings = findings;
  }

  void run(JCTree tree) {
    if (tree instanceof JCWhileLoop loop) {
      settle(loop, () -> andRun(test(loop.cond), loop, loop.body));
    } else if (tree instanceof JCDoWhileLoop loop) {
      settle(
          loop,
          () -> {
            andRun(State.UNREACHABLE, loop, loop.body);
            return test(loop.cond);
          });
    } else if (tree instanceof JCForLoop loop) {
      interpreter.runAll(loop.init);
      settle(
          loop,
          () -> {
            State exit = andRun(test(loop.cond), loop, loop.body);
            interpreter.runAll(loop.step);
            return exit;
          });
    } else if (tree instanceof JCEnhancedForLoop loop) {
      Operand element = new Operand(loop.expr, storage.elementOf(loop.expr), "an element of ");
      settle(
          loop,
          () -> {
            State exit = locals.save();
            storage.bind(loop.getVariable(), element);
            return andRun(exit, loop, loop.body);
          });
    }
  }

  /**
   * Repeats a pass, which starts at the loop's head, ends there, and returns the state in which the
   * loop is left.
   */
  // States are compared by identity; see Locals.
  @SuppressWarnings("ReferenceEquality")
  private void settle(JCTree loop, Supplier<State> pass) {
    State head = locals.join(heads.getOrDefault(loop, State.UNREACHABLE), locals.save());
    for (int count = 1; ; count++) {
      int mark = findings.mark();
      locals.restore(head);
      State exit = pass.get();
      State next = locals.join(head, locals.save());
      if (next == head || count == MAX_PASSES) {
        heads.put(loop, next);
        locals.restore(exit);
        jumps.landBreaks(loop);
        return;
      }
      findings.retractUntagged(mark);
      head = next;
    }
  }

  private State test(@Nullable JCTree condition) {
    interpreter.evaluate(condition);
    boolean endless = condition == null || (condition.type != null && condition.type.isTrue());
    return endless ? State.UNREACHABLE : locals.save();
  }

  private State andRun(State exit, JCTree loop, JCTree statement) {
    interpreter.run(statement);
    jumps.landContinues(loop);
    return exit;
  }
}
