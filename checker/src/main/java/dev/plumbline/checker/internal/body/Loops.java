package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import dev.plumbline.checker.internal.body.Locals.State;
import dev.plumbline.checker.internal.declared.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks a loop until the tags at its head have settled. */
final class Loops {
  /** A tag moves one assignment backwards per pass. Stopping early can only miss a mistake. */
  private static final int MAX_PASSES = 8;

  private final Body body;
  private final Map<JCTree, State> continues = new HashMap<>(0);

  /** Where each loop settled before, so that nested loops do not multiply their passes. */
  private final Map<JCTree, State> heads = new HashMap<>(0);

  Loops(Body body) {
    this.body = body;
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
      body.statements.runAll(loop.init);
      settle(
          loop,
          () -> {
            State exit = andRun(test(loop.cond), loop, loop.body);
            body.statements.runAll(loop.step);
            return exit;
          });
    } else if (tree instanceof JCEnhancedForLoop loop) {
      Operand element = new Operand(loop.expr, elementOf(loop.expr), "an element of ");
      settle(
          loop,
          () -> {
            State exit = body.locals.save();
            body.storage.bind(loop.getVariable(), element);
            return andRun(exit, loop, loop.body);
          });
    }
  }

  void continueWith(@Nullable JCTree loop) {
    State last = body.locals.leave();
    if (loop != null) {
      continues.put(loop, body.locals.join(continues.getOrDefault(loop, State.UNREACHABLE), last));
    }
  }

  /**
   * Repeats a pass, which starts at the loop's head, ends there, and returns the state in which the
   * loop is left.
   */
  // States are compared by identity; see Locals.
  @SuppressWarnings("ReferenceEquality")
  private void settle(JCTree loop, Supplier<State> pass) {
    State head = body.locals.join(heads.getOrDefault(loop, State.UNREACHABLE), body.locals.save());
    for (int count = 1; ; count++) {
      int mark = body.findings.mark();
      body.locals.restore(head);
      State exit = pass.get();
      State next = body.locals.join(head, body.locals.save());
      if (next == head || count == MAX_PASSES) {
        heads.put(loop, next);
        body.locals.restore(exit);
        body.statements.land(loop);
        return;
      }
      body.findings.retractUntagged(mark);
      head = next;
    }
  }

  private State test(@Nullable JCTree condition) {
    body.evaluate(condition);
    boolean endless = condition == null || (condition.type != null && condition.type.isTrue());
    return endless ? State.UNREACHABLE : body.locals.save();
  }

  private State andRun(State exit, JCTree loop, JCTree statement) {
    body.statements.run(statement);
    State continued = continues.remove(loop);
    if (continued != null) {
      body.locals.merge(continued);
    }
    return exit;
  }

  private Value elementOf(JCTree source) {
    Value value = body.evaluate(source);
    if (value.isEmpty() || value.tags().isSpoiled()) {
      return value;
    }
    return source.type instanceof Type.ArrayType
        ? value.element()
        : body.hierarchy.view(value, body.compilation.symbols.iterableType.tsym).part(0);
  }
}
