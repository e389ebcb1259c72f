package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.options.NamesOption;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code check} command: its options, and the way from them to a report and an exit code. */
@Command(
    name = "check",
    description = "Checks a source tree without changing it, building it or running any of it.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:everything was checked, and no finding reaches --fail-on",
      "1:a finding reaches --fail-on",
      "2:bad usage",
      "3:no such finding, but some or all of the code could not be checked"
    })
@SuppressWarnings("FieldCanBeFinal") // picocli sets the options.
final class CheckCommand extends TreeCommand {

  enum Format {
    TEXT,
    SARIF
  }

  enum FailOn {
    WARNING,
    ERROR,
    NEVER
  }

  @Option(
      names = "--names",
      paramLabel = "off|warn|error",
      description = "Read units from names such as distanceMeters (default: warn).")
  private NamesOption names = NamesOption.WARN;

  @Option(names = "--format", paramLabel = "text|sarif", description = "Default: text.")
  private Format format = Format.TEXT;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description = "Write the report here instead of to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--fail-on",
      paramLabel = "warning|error|never",
      description = "The lowest level of finding that gives exit code 1 (default: warning).")
  private FailOn failOn = FailOn.WARNING;

  @Option(
      names = "--allow-incomplete",
      description = "Exit with 0 instead of 3 when only part of the code could be checked.")
  private boolean allowIncomplete;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Leave out the findings that this file lists.")
  private @Nullable Path baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "List all present findings in this file, and accept them.")
  private @Nullable Path newBaseline;

  CheckCommand(Output console) {
    super(console);
  }

  @Override
  int execute() throws IOException {
    checkWritable("--output", output);
    checkWritable("--write-baseline", newBaseline);
    if (baseline != null && newBaseline != null) {
      throw new UsageException("--baseline and --write-baseline cannot be used together");
    }
    Baseline known = baseline == null ? null : Baseline.read(baseline);
    LoadedTree tree = load();
    Report all = audit(names).run(tree);
    Report report = known == null ? all : all.withResults(known.newAmong(all.results()));
    write(report, tree.base());
    if (known != null) {
      console.say(
          "Left out, as in the baseline: "
              + TextReport.count(all.results().size() - report.results().size(), "finding"));
    }
    if (newBaseline != null && all.checked() > 0) {
      Baseline.write(newBaseline, all.results());
      console.say(
          "Wrote " + TextReport.count(all.results().size(), "finding") + " to " + newBaseline);
      return exitCode(all.withResults(List.of()));
    }
    return exitCode(report);
  }

  private void write(Report report, URI base) throws IOException {
    String text = format == Format.SARIF ? SarifReport.of(report, base) : TextReport.of(report);
    if (output == null) {
      console.print(text);
    } else {
      Files.write(output, text.getBytes(StandardCharsets.UTF_8));
    }
    if (output != null || format == Format.SARIF) {
      console.say(TextReport.summary(report));
    }
  }

  private int exitCode(Report report) {
    boolean fails =
        switch (failOn) {
          case WARNING -> !report.results().isEmpty();
          case ERROR -> report.errors() > 0;
          case NEVER -> false;
        };
    if (fails) {
      return ExitCode.FINDINGS;
    }
    return report.isComplete() || (allowIncomplete && report.checked() > 0)
        ? ExitCode.CLEAN
        : ExitCode.NOT_CHECKED;
  }
}
