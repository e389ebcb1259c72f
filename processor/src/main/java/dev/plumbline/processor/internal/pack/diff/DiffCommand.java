package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code diff} command. */
@Command(
    name = "diff",
    description = "Says what changed between two packs, and whom it breaks.",
    mixinStandardHelpOptions = true,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:every change is compatible",
      "1:a change breaks somebody",
      "2:bad usage, or a pack is empty or cannot be read"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DiffCommand implements Callable<Integer> {
  private static final int BREAKING = 1;
  private static final int BAD_INPUT = 2;

  @Parameters(index = "0", paramLabel = "OLD", description = "The pack that was handed over.")
  private Path old;

  @Parameters(index = "1", paramLabel = "NEW", description = "The pack of the revision.")
  private Path now;

  @Spec private CommandSpec spec;

  /** Creates the command, for picocli to fill in. */
  public DiffCommand() {}

  @Override
  public Integer call() {
    Map<String, List<Change>> types;
    try {
      types = PackDiff.of(Pack.read(old), Pack.read(now));
    } catch (PackException e) {
      say(spec.commandLine().getErr(), "plumbline: " + e.getMessage());
      return BAD_INPUT;
    }
    PrintWriter out = spec.commandLine().getOut();
    types.forEach(
        (name, changes) -> {
          say(out, name);
          changes.forEach(change -> change.lines().forEach(line -> say(out, line)));
          out.println();
        });
    List<Change> all = types.values().stream().flatMap(List::stream).toList();
    long breaking = all.stream().filter(change -> !change.parties().isEmpty()).count();
    out.println(
        all.isEmpty()
            ? "No changes."
            : "Changes: " + breaking + " breaking, " + (all.size() - breaking) + " compatible.");
    return breaking == 0 ? 0 : BREAKING;
  }

  /** A pack may come from anywhere, so its text must not steer the terminal. */
  private static void say(PrintWriter to, String line) {
    to.println(Node.printable(line));
  }
}
