package dev.plumbline.checker.internal.report;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.rules.Mismatch;
import dev.plumbline.checker.internal.rules.Origin;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that has been found. Its text is made only if it is printed, since a loop is checked
 * more than once and a finding may be suppressed.
 *
 * @param message what is wrong, then a line that says how to mend it
 * @param mismatch the tags that disagree, if that is what is wrong
 * @param optional whether it is found only when names are read
 */
public record Finding(
    JCTree tree,
    String key,
    Function<Quoter, String> message,
    @Nullable Mismatch mismatch,
    boolean optional) {
  private static final String FAULT = "checker.fault";

  /** A finding that rests on what the user wrote. */
  public Finding(JCTree tree, String key, Function<Quoter, String> message) {
    this(tree, key, message, null, false);
  }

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

  /** This finding as one about a mismatch, with a last line for any names that it rests on. */
  Finding about(Mismatch cause) {
    return new Finding(
        tree, key, quoter -> message.apply(quoter) + credit(cause.origin()), cause, optional);
  }

  private static String credit(Origin origin) {
    return origin.names().isEmpty()
        ? ""
        : origin.names().stream()
            .map(name -> name.unit() + " from the name '" + name.name() + "'")
            .collect(joining(", ", "\nread ", "; if a name is wrong, change it or add a tag"));
  }

  public Finding asOptional() {
    return new Finding(tree, key, message, mismatch, true);
  }

  public boolean restsOnName() {
    return mismatch != null && !mismatch.origin().names().isEmpty();
  }

  public boolean isFault() {
    return key.equals(FAULT);
  }

  public int position() {
    return tree.pos;
  }
}
