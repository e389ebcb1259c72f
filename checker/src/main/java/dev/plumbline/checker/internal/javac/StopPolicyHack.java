package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.comp.CompileStates.CompileState;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.util.Context;

/** Adjusts how far javac goes on after an error. */
public final class StopPolicyHack {
  private StopPolicyHack() {}

  /**
   * Undoes what an action does to the policy. The Checker Framework makes javac go on after any
   * error, which buries a Java error under the errors that follow from it.
   */
  public static void keepDuring(Context context, Runnable action) {
    JavaCompiler compiler = JavaCompiler.instance(context);
    CompileState policy = compiler.shouldStopPolicyIfError;
    action.run();
    compiler.shouldStopPolicyIfError = policy;
  }

  /** Our errors leave the code sound, so the remaining classes can be analysed and checked. */
  public static void analyseAllClasses(Context context) {
    JavaCompiler compiler = JavaCompiler.instance(context);
    compiler.shouldStopPolicyIfError =
        CompileState.max(compiler.shouldStopPolicyIfError, CompileState.FLOW);
  }
}
