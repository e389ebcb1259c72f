package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.options.NamesOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
final class CheckCommand implements Callable<Integer> {

  enum Format {
    TEXT,
    SARIF
  }

  enum FailOn {
    WARNING,
    ERROR,
    NEVER
  }

  @Parameters(paramLabel = "SRC", arity = "1..*", description = "Folders or .java files.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = {"--classpath", "--class-path", "-cp"},
      paramLabel = "PATH",
      description = "The code's dependencies, as for javac; 'lib/*' is every jar in lib.")
  private List<String> classpath = new ArrayList<>();

  @Option(
      names = "--names",
      paramLabel = "off|warn|error",
      description = "Read units from names such as distanceMeters (default: warn).")
  private NamesOption names = NamesOption.WARN;

  @Option(names = "--stubs", paramLabel = "PATH", description = "Stub files, or folders of them.")
  private List<String> stubs = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of files with no byte-order mark (default: UTF-8).")
  private String encoding = StandardCharsets.UTF_8.name();

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "The code's Java version (default: this JDK's).")
  private @Nullable Integer release;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leave out files and folders, such as 'src/test' or '*Test.java'.")
  private List<String> excludes = new ArrayList<>();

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

  private final PrintWriter out;
  private final PrintWriter err;
  private final Progress progress;

  CheckCommand(PrintWriter out, PrintWriter err, Progress progress) {
    this.out = out;
    this.err = err;
    this.progress = progress;
  }

  @Override
  public Integer call() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return stop(
          ExitCode.NOT_CHECKED,
          "the Java at "
              + System.getProperty("java.home")
              + " has no compiler; run this with the java of a JDK, version 17 or later");
    }
    try {
      checkOutput();
      SourceTree tree = new SourceTree(sources, excludes);
      Audit audit =
          new Audit(
              SearchPath.parse("--classpath", classpath),
              javacOptions(),
              checkerOptions(),
              progress);
      Report report = audit.run(tree, charset());
      progress.clear();
      write(report, tree);
      return exitCode(report);
    } catch (UsageException e) {
      return stop(ExitCode.USAGE, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return stop(ExitCode.NOT_CHECKED, "cannot read or write a file: " + e);
    } catch (OutOfMemoryError e) {
      return stop(
          ExitCode.NOT_CHECKED, "out of memory; give Java more, as in java -Xmx4g -jar ...");
    }
  }

  private int stop(int code, String message) {
    progress.clear();
    err.println("plumbline: " + message);
    return code;
  }

  private void checkOutput() {
    if (output == null) {
      return;
    }
    Path folder = output.toAbsolutePath().getParent();
    if (Files.isDirectory(output) || folder == null || !Files.isDirectory(folder)) {
      throw new UsageException("--output: " + output + " is not a file in a folder that exists");
    }
    if (output.toString().endsWith(".java")) {
      throw new UsageException("--output: the report would replace the source file " + output);
    }
  }

  private Charset charset() {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "--encoding: '" + encoding + "' is not an encoding, such as UTF-8 or windows-1252");
    }
  }

  private CheckerOptions checkerOptions() throws IOException {
    return new CheckerOptions(
        names, SearchPath.parse("--stubs", stubs).stream().map(Path::toString).toList(), false);
  }

  private List<String> javacOptions() {
    List<String> options = new ArrayList<>();
    if (release != null) {
      int latest = Runtime.version().feature();
      if (release < 8 || release > latest) {
        throw new UsageException(
            "--release: this JDK reads Java 8 to " + latest + ", not " + release);
      }
      options.addAll(List.of("--release", release.toString()));
    }
    return options;
  }

  private void write(Report report, SourceTree tree) throws IOException {
    String text =
        format == Format.SARIF ? SarifReport.of(report, tree.base()) : TextReport.of(report);
    if (output == null) {
      out.print(text);
    } else {
      Files.write(output, text.getBytes(StandardCharsets.UTF_8));
    }
    if (output != null || format == Format.SARIF) {
      err.print(TextReport.summary(report));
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
