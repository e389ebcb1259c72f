package dev.plumbline.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The entry point of {@code java -jar plumbline-all.jar}. */
@Command(
    name = "plumbline",
    description = "Finds unit, frame and time-epoch mix-ups in Java sources.",
    mixinStandardHelpOptions = true)
public final class Main {
  /** javac recurses once for each operand of a long sum, and generated code has very long ones. */
  private static final long STACK_BYTES = 256L << 20;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {

    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8));
    // Left to itself, the JVM ends a crash with 1, which means findings.
    AtomicInteger status = new AtomicInteger(ExitCode.NOT_CHECKED);
    Runnable work = () -> status.set(run(System.out, err, Progress.onTerminal(), arguments));
    Thread worker = new Thread(null, work, "plumbline", STACK_BYTES);
    worker.start();
    worker.join();
    if (System.out.checkError()) {
      System.err.println("plumbline: cannot write to standard output");
      status.set(ExitCode.NOT_CHECKED);
    }
    System.exit(status.get());
  }

  static int run(OutputStream bytes, PrintWriter err, boolean terminal, String... arguments) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(bytes, UTF_8));
    Output console = new Output(bytes, err, new Progress(err, terminal));
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new FixCommand(console))
            .addSubcommand(new InferCommand(console))
            .addSubcommand(processorCommand("schema.ImportCommand"))
            .addSubcommand(processorCommand("pack.diff.DiffCommand"))
            .addSubcommand(processorCommand("pack.verify.VerifyCommand"))
            .addSubcommand(processorCommand("pack.decode.DecodeCommand"))
            .registerConverter(Path.class, Main::path)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler((problem, all) -> misuse(problem, err))
            .setExecutionExceptionHandler(
                (fault, command, parsed) -> {
                  err.println("plumbline: the check failed; please report this");
                  fault.printStackTrace(err);
                  return ExitCode.NOT_CHECKED;
                });
    line.getCommandSpec().version("Plumbline " + version());
    line.getSubcommands()
        .values()
        .forEach(c -> c.getCommandSpec().version("Plumbline " + version()));
    try {
      return line.execute(arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** A command of the processor, which the checker is not compiled against. */
  private static Class<?> processorCommand(String name) {
    try {
      return Class.forName("dev.plumbline.processor.internal." + name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("plumbline-processor is not on the class path", e);
    }
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + text + "' is not a path here; if it is not ASCII, set LC_ALL=C.UTF-8");
    }
  }

  private static int misuse(ParameterException problem, PrintWriter err) {
    err.println("plumbline: " + problem.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
    String command =
        problem.getCommandLine().getParent() == null
            ? "check"
            : problem.getCommandLine().getCommandName();
    err.println("For the options, run: java -jar plumbline-all.jar " + command + " --help");
    return ExitCode.USAGE;
  }
}
