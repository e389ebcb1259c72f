package dev.plumbline.checker.internal.report;

import com.sun.tools.javac.tree.JCTree;
import java.util.function.Function;

/**
 * A mistake that has been found. Its text is made only if it is printed, since a loop is checked
 * more than once and a finding may be suppressed.
 *
 * @param message what is wrong, then a line that says how to mend it
 */
public record Finding(JCTree tree, String key, Function<Quoter, String> message) {
  private static final String FAULT = "checker.fault";

  /** A finding whose text quotes no source. */
  public static Finding of(JCTree tree, String key, String problem, String remedy) {
    return new Finding(tree, key, quoter -> problem + "\n" + remedy);
  }

  /** A fault in the checker itself, which is a warning and leaves one member unchecked. */
  public static Finding fault(JCTree tree, String member, Throwable cause) {
    StackTraceElement[] trace = cause.getStackTrace();
    return of(
        tree,
        FAULT,
        "Plumbline failed inside " + member + ", so it is not fully checked; the rest is",
        "please report this: " + cause + (trace.length == 0 ? "" : " at " + trace[0]));
  }

  public boolean isFault() {
    return key.equals(FAULT);
  }

  public int position() {
    return tree.pos;
  }
}
