package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.body.Locals.State;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries the locals' tags from a {@code break}, {@code continue} or throw to where it lands. */
// States are compared by identity; see Locals.
@SuppressWarnings("ReferenceEquality")
final class Jumps {
  private final Locals locals;
  private final Map<JCTree, State> breaks = new HashMap<>(0);
  private final Map<JCTree, State> continues = new HashMap<>(0);

  /** The states in which the innermost {@code try} block may throw; null outside one. */
  private @Nullable State thrown;

  Jumps(Locals locals) {
    this.locals = locals;
  }

  void breakOutOf(@Nullable JCTree target) {
    leave(breaks, target);
  }

  void continueWith(@Nullable JCTree loop) {
    leave(continues, loop);
  }

  /** Lets the paths that broke out of a statement meet the one that ran to its end. */
  void landBreaks(JCTree target) {
    land(breaks.remove(target));
  }

  void landContinues(JCTree loop) {
    land(continues.remove(loop));
  }

  private void leave(Map<JCTree, State> pending, @Nullable JCTree target) {
    State last = locals.leave();
    if (target != null) {
      pending.put(target, locals.join(pending.getOrDefault(target, State.UNREACHABLE), last));
    }
  }

  private void land(@Nullable State arriving) {
    if (arriving != null) {
      locals.merge(arriving);
    }
  }

  /** Notes that control may pass from here to a {@code catch}. */
  void mayThrow() {
    if (thrown != null) {
      thrown = locals.join(thrown, locals.save());
    }
  }

  /** Runs a {@code try} block, and returns the state in which its handlers start. */
  State attempt(Runnable block) {
    State entry = locals.save();
    State outer = thrown;
    thrown = State.UNREACHABLE;
    block.run();
    State raised = thrown == null || thrown == State.UNREACHABLE ? entry : thrown;
    thrown = outer == null ? null : locals.join(outer, raised);
    return raised;
  }

  /** Runs code that is not executed where it stands, as a lambda's body is not. */
  void deferred(Runnable code) {
    State state = locals.save();
    State outerThrown = thrown;
    thrown = null;
    code.run();
    thrown = outerThrown;
    locals.restore(state);
  }
}
