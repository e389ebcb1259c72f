package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.options.NamesOption;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share: the options that name a tree, and what is done when they fail. */
@SuppressWarnings("FieldCanBeFinal") // picocli sets the options.
abstract class TreeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SRC", arity = "1..*", description = "Folders or .java files.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = {"--classpath", "--class-path", "-cp"},
      paramLabel = "PATH",
      description = "The code's dependencies, as for javac; 'lib/*' is every jar in lib.")
  private List<String> classpath = new ArrayList<>();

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

  final Output console;

  TreeCommand(Output console) {
    this.console = console;
  }

  /** Does the command's work, and returns its exit code. */
  abstract int execute() throws IOException;

  @Override
  public final Integer call() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return stop(
          ExitCode.NOT_CHECKED,
          "the Java at "
              + System.getProperty("java.home")
              + " has no compiler; run this with the java of a JDK, version 17 or later");
    }
    try {
      return execute();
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
    console.say("plumbline: " + message);
    return code;
  }

  LoadedTree load() {
    return LoadedTree.read(new SourceTree(sources, excludes), charset());
  }

  Audit audit(NamesOption names) throws IOException {
    return new Audit(
        SearchPath.parse("--classpath", classpath),
        javacOptions(),
        checkerOptions(names),
        console.progress());
  }

  /** Refuses a file that an option names for writing, if it cannot or must not be written. */
  static void checkWritable(String option, @Nullable Path file) {
    Path folder = file == null ? null : file.toAbsolutePath().getParent();
    if (file != null && (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder))) {
      throw new UsageException(option + ": " + file + " is not a file in a folder that exists");
    }
    if (file != null && file.toString().endsWith(".java")) {
      throw new UsageException(option + ": this would replace the source file " + file);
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

  private CheckerOptions checkerOptions(NamesOption names) throws IOException {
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
}
