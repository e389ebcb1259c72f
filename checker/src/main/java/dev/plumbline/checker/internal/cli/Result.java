package dev.plumbline.checker.internal.cli;

import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.plumbline.checker.internal.fix.Fix;
import dev.plumbline.checker.internal.fix.Fixes;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Steps;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in the checked code. The remedy may be empty.
 *
 * @param end the place just after the code that it is in
 * @param steps the chain of places that shows why it is one, or none
 * @param fix the edits of its file that would fix it, if there is one way to
 */
record Result(
    Source source,
    Location location,
    Location end,
    boolean isError,
    String key,
    String problem,
    String remedy,
    List<Step> steps,
    @Nullable Fix fix) {
  /** One place in the chain of evidence. */
  record Step(Location location, String text) {}

  /** A finding as a result, which holds nothing of javac's. */
  static Result of(
      Finding finding,
      RunListener.Analysed type,
      SourcePositions positions,
      CheckerOptions options,
      Map<String, Source> sources) {
    Source source = type.source();
    JCTree tree = finding.tree();
    int position = tree.getPreferredPosition();
    List<Step> steps = new ArrayList<>();
    for (Steps.Step step : finding.steps(new SourcePosition(source.getName(), position))) {
      Source in = sources.get(step.position().file());
      if (in != null) {
        steps.add(new Step(in.at(step.position().offset()), step.text()));
      }
    }
    // A whole declaration would be too much to underline.
    long end =
        tree instanceof JCExpression ? positions.getEndPosition(type.file(), tree) : position + 1;
    return new Result(
        source,
        source.at(position),
        source.at(Math.max(end, position + 1)),
        finding.isError(options),
        finding.key(),
        finding.problem(),
        String.join("; ", finding.explanation()),
        steps.size() > 1 ? steps : List.of(),
        new Fixes(type.file(), source.text(), positions).of(finding));
  }

  String level() {
    return isError ? "error" : "warning";
  }
}
