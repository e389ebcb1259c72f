package dev.plumbline.checker.internal.cli;

import com.sun.tools.javac.code.Types;
import dev.plumbline.checker.internal.fix.AtomicFiles;
import dev.plumbline.checker.internal.fix.Edit;
import dev.plumbline.checker.internal.fix.StubWriter;
import dev.plumbline.checker.internal.fix.TagEdits;
import dev.plumbline.checker.internal.infer.Proposal;
import dev.plumbline.checker.internal.infer.TagPlan;
import dev.plumbline.checker.internal.options.NamesOption;
import dev.plumbline.checker.internal.tags.DeclarationKey;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code infer} command. */
@Command(
    name = "infer",
    description =
        "Prints a diff that adds the tags which names, comments, libraries and inference agree on.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "2:bad usage",
      "3:a file had to be left alone, or none could be checked"
    })
final class InferCommand extends TreeCommand {
  private static final int SUGGESTIONS = 5;

  @Option(names = "--write", description = "Change the files, instead of printing a diff.")
  private boolean write;

  @Option(
      names = "--stub",
      paramLabel = "FILE",
      description = "Write the tags to this stub, and leave the sources alone.")
  private @Nullable Path stub;

  /** What the latest pass has to say. */
  private final List<String> remarks = new ArrayList<>();

  InferCommand(Output console) {
    super(console);
  }

  @Override
  int execute() throws IOException {
    if (stub != null) {
      return writeStub(stub);
    }
    Rewrite rewrite = new Rewrite(load(), console);
    Report report = rewrite.run(this::plan);
    rewrite.finish(write);
    conclude(report, (write ? "Tagged " : "The diff tags ") + rewrite.extent("place") + ".");
    return rewrite.exitCode(report);
  }

  private Rewrite.Pass plan(LoadedTree tree) throws IOException {
    Audit audit = audit(NamesOption.WARN);
    Map<String, List<Edit>> edits = new HashMap<>();
    Map<String, Integer> places = new HashMap<>();
    Report report =
        audit.run(
            tree,
            () -> {
              Map<String, List<Proposal>> byFile =
                  settle(audit, tree, feedingGenerators(audit, tree)).stream()
                      .collect(Collectors.groupingBy(proposal -> proposal.position().file()));
              byFile.forEach((name, proposals) -> places.put(name, proposals.size()));
              audit.forEachRun(
                  byFile::containsKey,
                  run -> {
                    for (RunListener.Analysed type : run.listener.classes()) {
                      List<Proposal> own = byFile.getOrDefault(type.source().getName(), List.of());
                      edits.computeIfAbsent(
                          type.source().getName(),
                          name ->
                              TagEdits.of(
                                  type.file(),
                                  type.source().text(),
                                  run.positions(),
                                  Types.instance(run.listener.context()),
                                  own));
                    }
                  });
            });
    return new Rewrite.Pass(report, edits, places);
  }

  private int writeStub(Path file) throws IOException {
    checkWritable("--stub", file);
    if (write) {
      throw new UsageException("--stub and --write cannot be used together");
    }
    if (Files.exists(file)
        && !Source.decode(Files.readAllBytes(file)).startsWith(StubWriter.HEADING)) {
      throw new UsageException(
          "--stub: " + file + " exists, and infer did not write it; name another file");
    }
    LoadedTree tree = load();
    Audit audit = audit(NamesOption.WARN);
    List<Proposal> proposals = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Report report =
        audit.run(
            tree,
            () -> {
              proposals.addAll(settle(audit, tree, Set.of()));
              StubWriter writer = new StubWriter(proposals);
              audit.forEachRun(
                  any -> true,
                  run -> run.listener.classes().forEach(type -> writer.add(type.tree())));
              text.append(writer.text());
            });
    if (report.checked() == 0) {
      conclude(report, "Wrote nothing.");
      return ExitCode.NOT_CHECKED;
    }
    AtomicFiles.replace(file, null, text.toString().getBytes(StandardCharsets.UTF_8));
    conclude(report, "Tagged " + TextReport.count(proposals.size(), "place") + " in " + file + ".");
    return ExitCode.CLEAN;
  }

  /** Proposes tags, and withdraws those that would make a build fail until none does. */
  private Collection<Proposal> settle(Audit audit, LoadedTree tree, Set<String> skipped) {
    TagPlan plan = new TagPlan();
    audit.forEachRun(
        name -> !skipped.contains(name),
        run ->
            run.listener.classes().stream()
                .filter(type -> !skipped.contains(type.source().getName()))
                .forEach(type -> plan.add(run.analysis.propose(type.tree(), audit.inference()))));
    do {
      audit.forEachRun(any -> true, run -> run.mismatchesWith(plan).forEach(plan::doubt));
    } while (plan.withdrawDoubted());
    remarks.clear();
    if (plan.withdrawn() > 0) {
      remarks.add(
          "Left untagged, because the code contradicts the tag: "
              + TextReport.count(plan.withdrawn(), "place")
              + ".");
    }
    if (!skipped.isEmpty()) {
      remarks.add(
          "Left untagged, because a tag could change a generated adapter or codec: "
              + TextReport.count(skipped.size(), "file")
              + ".");
    }
    suggest(audit.inference().reach(), tree);
    return plan.proposals();
  }

  /** The files of adapters and messages, and of all the classes that those mention in turn. */
  private static Set<String> feedingGenerators(Audit audit, LoadedTree tree) {
    Map<String, List<Source>> byClass =
        tree.sources().stream()
            .collect(
                Collectors.groupingBy(source -> source.getName().replaceAll(".*/|\\.java$", "")));
    Set<String> names = new HashSet<>();
    for (Deque<Source> pending = new ArrayDeque<>(audit.generating()); !pending.isEmpty(); ) {
      Source source = pending.remove();
      if (names.add(source.getName())) {
        Stream.of(source.text().split("\\W+"))
            .distinct()
            .forEach(word -> pending.addAll(byClass.getOrDefault(word, List.of())));
      }
    }
    return names;
  }

  private void suggest(Map<DeclarationKey, Integer> reach, LoadedTree tree) {
    List<Map.Entry<DeclarationKey, Integer>> best =
        reach.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .sorted(
                Map.Entry.<DeclarationKey, Integer>comparingByValue()
                    .reversed()
                    .thenComparing(entry -> entry.getKey().position()))
            .limit(SUGGESTIONS)
            .toList();
    if (!best.isEmpty()) {
      remarks.add("If these have a unit, tag them and run infer again:");
    }
    for (Map.Entry<DeclarationKey, Integer> entry : best) {
      SourcePosition position = entry.getKey().position();
      tree.sources().stream()
          .filter(source -> source.getName().equals(position.file()))
          .forEach(
              source ->
                  remarks.add(
                      "  "
                          + source.at(position.offset())
                          + ": '"
                          + entry.getKey().name()
                          + "' reaches "
                          + TextReport.count(entry.getValue(), "untagged place")));
    }
  }

  private void conclude(Report report, String outcome) {
    console.say(TextReport.notes(report) + outcome);
    remarks.forEach(console::say);
  }
}
