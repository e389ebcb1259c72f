package dev.plumbline.processor.internal.pack.verify;

import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackException;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import dev.plumbline.processor.internal.pack.verify.Verdict.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code verify} command. */
@Command(
    name = "verify",
    customSynopsis = "plumbline verify [--message NAME] [--timeout SECONDS] PACK -- COMMAND...",
    description = "Judges a program, in any language, against the test vectors of a pack.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:every message passed",
      "1:one failed or was not tested, or the program broke the exchange",
      "2:bad usage, a pack that cannot be read, or a program that cannot be started"
    })
@SuppressWarnings({"FieldCanBeFinal", "NullAway.Init"}) // picocli sets the fields.
public final class VerifyCommand implements Callable<Integer> {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;
  private static final int MAX_FINDINGS = 20;

  @Parameters(index = "0", paramLabel = "PACK", description = "The pack's folder.")
  private Path folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "The program and its arguments. It answers each line of JSON with one.")
  private List<String> command;

  @Option(
      names = "--message",
      split = ",",
      paramLabel = "NAME",
      description = "Only these messages.")
  private List<String> picked = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for each reply; 10 by default.")
  private double timeout = 10;

  @Spec private CommandSpec spec;

  /** Creates the command, for picocli to fill in. */
  public VerifyCommand() {}

  @Override
  public Integer call() {
    if (!(timeout >= 0.001 && timeout <= 3600)) {
      return misuse("--timeout must be from 0.001 to 3600 seconds");
    }
    try {
      Pack pack = Pack.read(folder);
      List<PackType> messages =
          picked.isEmpty()
              ? pack.messages()
              : picked.stream().map(pack::message).distinct().toList();
      try (Program program = new Program(command, Duration.ofMillis(Math.round(timeout * 1000)))) {
        return verify(messages, program);
      }
    } catch (PackException | IOException e) {
      return misuse(String.valueOf(e.getMessage()));
    }
  }

  private int verify(List<PackType> messages, Program program) {
    int passed = 0;
    String stage = "";
    try {
      for (PackType type : messages) {
        stage = " " + type.name();
        VectorFile file = VectorFile.of(type);
        Verdict verdict = Judge.judge(type.requireMessage(), file, program::ask);
        report(file, verdict);
        passed += verdict.passed() ? 1 : 0;
      }
      stage = "";
      program.finish();
    } catch (ExchangeException e) {
      program.close();
      say("FAIL" + stage + ": " + e.getMessage());
      program.errors().lines().forEach(line -> say("  | " + line));
      return FAILED;
    }
    say("Messages passed: " + passed + " of " + messages.size());
    return passed == messages.size() ? 0 : FAILED;
  }

  private void report(VectorFile file, Verdict verdict) {
    if (verdict.checks() == 0) {
      String why =
          file.vectors().isEmpty()
              ? "it has no vectors"
              : "the program neither decodes nor encodes it";
      say("NOT TESTED " + file.name() + ": " + why + "; --message chooses others");
      return;
    }
    String scope =
        !verdict.decodes() ? ", encoding only" : !verdict.encodes() ? ", decoding only" : "";
    scope +=
        file.omitted() == 0
            ? ""
            : "; up to " + file.omitted() + " cases are left out for the message's size";
    say(
        verdict.passed()
            ? "PASS " + file.name() + ": " + verdict.checks() + " checks" + scope
            : "FAIL "
                + file.name()
                + ": "
                + verdict.failed()
                + " of "
                + verdict.checks()
                + " checks failed"
                + scope);
    List<Finding> findings = verdict.findings();
    for (Finding finding : findings.subList(0, Math.min(MAX_FINDINGS, findings.size()))) {
      say(
          "  %s %s: %s"
              .formatted(
                  finding.encoding() ? "encoding" : "decoding",
                  finding.field().isEmpty() ? "the message" : finding.field(),
                  finding.slip()));
      say("    " + finding.example());
    }
    if (findings.size() > MAX_FINDINGS) {
      say("  and " + (findings.size() - MAX_FINDINGS) + " more");
    }
  }

  private void say(String line) {
    spec.commandLine().getOut().println(Node.printable(line));
    spec.commandLine().getOut().flush();
  }

  private int misuse(String problem) {
    spec.commandLine().getErr().println("plumbline: " + Node.printable(problem));
    return BAD_USAGE;
  }
}
