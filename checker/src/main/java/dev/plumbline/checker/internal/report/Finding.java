package dev.plumbline.checker.internal.report;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.options.NamesOption;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that has been found.
 *
 * @param tree the code that it is in
 * @param mismatch the tags that disagree, if that is what is wrong
 * @param optional whether it is found only when names are read
 */
public record Finding(
    JCTree tree,
    String key,
    String problem,
    Remedy remedy,
    @Nullable Mismatch mismatch,
    boolean optional) {
  private static final String FAULT = "checker.fault";

  /** A finding about something other than two tags that disagree. */
  public static Finding of(JCTree tree, String key, String problem, String advice) {
    return new Finding(tree, key, problem, new Remedy.Advice(advice), null, false);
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

  /** The guesses, such as names, that it rests on. */
  public List<Clue> guesses() {
    return mismatch == null ? List.of() : mismatch.evidence().guesses();
  }

  /** The lines under the problem: the remedy, and the guesses if there are any. */
  public List<String> explanation() {
    List<String> lines = new ArrayList<>(remedy.sentence().lines().toList());
    if (mismatch != null && !guesses().isEmpty()) {
      lines.add(Steps.summary(mismatch));
    }
    return lines;
  }

  /** The chain of places that shows why the two sides have their tags. */
  public List<Steps.Step> steps(SourcePosition own) {
    return mismatch == null ? List.of() : Steps.of(mismatch, own);
  }

  /** The whole text, as javac prints it. */
  public String message() {
    return String.join("\n", "[" + key + "] " + problem, String.join("\n", explanation())).strip();
  }

  public boolean isError(CheckerOptions options) {
    return !isFault()
        && !options.warns()
        && (!optional || (options.names() == NamesOption.ERROR && !guesses().isEmpty()));
  }

  public Finding withRemedy(Remedy other) {
    return new Finding(tree, key, problem, other, mismatch, optional);
  }

  public Finding asOptional() {
    return new Finding(tree, key, problem, remedy, mismatch, true);
  }

  public boolean isUntagged() {
    return key.equals(Messages.UNTAGGED);
  }

  public boolean isFault() {
    return key.equals(FAULT);
  }

  public int position() {
    return tree.pos;
  }
}
