package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.fix.Edit;
import dev.plumbline.checker.internal.fix.Fix;
import dev.plumbline.checker.internal.options.NamesOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code fix} command. */
@Command(
    name = "fix",
    description = "Prints a diff that fixes the findings which have one sure remedy.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "2:bad usage",
      "3:a file had to be left alone, or none could be checked"
    })
final class FixCommand extends TreeCommand {
  @Option(names = "--write", description = "Change the files, instead of printing a diff.")
  private boolean write;

  @Option(
      names = "--trust-names",
      description = "Also fix the code where a name or a comment might be what is wrong.")
  private boolean trustNames;

  FixCommand(Output console) {
    super(console);
  }

  @Override
  int execute() throws IOException {
    Rewrite rewrite = new Rewrite(load(), console);
    Report report = rewrite.run(this::plan);
    rewrite.finish(write);
    console.say(
        TextReport.notes(report)
            + (write ? "Fixed " : "The diff fixes ")
            + rewrite.extent("finding")
            + ".");
    long unsure =
        report.results().stream()
            .filter(result -> result.fix() != null && !result.fix().isSure() && !trustNames)
            .count();
    if (!report.results().isEmpty()) {
      console.say(
          TextReport.count(report.results().size(), "finding")
              + " left, which check lists."
              + (unsure == 0
                  ? ""
                  : " In "
                      + unsure
                      + " a name or a comment may be what is wrong; if not, use --trust-names."));
    }
    return rewrite.exitCode(report);
  }

  private Rewrite.Pass plan(LoadedTree tree) throws IOException {
    Report report = audit(NamesOption.WARN).run(tree);
    Map<String, List<Edit>> edits = new HashMap<>();
    Map<String, Integer> places = new HashMap<>();
    for (Result result : report.results()) {
      Fix fix = result.fix();
      List<Edit> taken =
          edits.computeIfAbsent(result.source().getName(), name -> new ArrayList<>());
      // A fix inside another's span waits for the next pass.
      if (fix != null
          && (fix.isSure() || trustNames)
          && fix.edits().stream().noneMatch(edit -> taken.stream().anyMatch(edit::touches))) {
        taken.addAll(fix.edits());
        places.merge(result.source().getName(), 1, Integer::sum);
      }
    }
    return new Rewrite.Pass(report, edits, places);
  }
}
