package dev.plumbline.checker.internal.cli;

import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.plumbline.checker.internal.cli.Note.Cause;
import dev.plumbline.checker.internal.infer.Inference;
import dev.plumbline.checker.internal.javac.MissingLibraries;
import dev.plumbline.checker.internal.javac.OpenPackagesHack;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Steps;
import dev.plumbline.checker.internal.sources.library.LibraryOutlines;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a tree, sets aside the files that do not parse, and runs the checker over the rest. */
final class Audit {
  /** javac holds some 40 bytes for each character of code; this leaves it room to work. */
  private static final int HEAP_PER_CHARACTER = 100;

  private final List<Path> classpath;
  private final List<String> options;
  private final CheckerOptions checkerOptions;
  private final Progress progress;
  private final List<Note> notes = new ArrayList<>();
  private final CompilerMessages messages = new CompilerMessages(notes);
  private final MissingLibraries libraries = new LibraryOutlines();
  private final Inference inference = new Inference();
  private final Map<String, Source> sources = new HashMap<>();

  /** The results of each class, from its latest check. */
  private final Map<SourcePosition, List<Result>> results = new TreeMap<>();

  private long maxCharacters = Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER;
  private Coverage coverage = Coverage.NONE;
  private int checked;

  Audit(
      List<Path> classpath,
      List<String> options,
      CheckerOptions checkerOptions,
      Progress progress) {
    this.classpath = classpath;
    this.options = options;
    this.checkerOptions = checkerOptions;
    this.progress = progress;
  }

  /** Sets how much code one run of javac takes, in place of what fits the heap. */
  Audit withBatchesOf(long characters) {
    maxCharacters = characters;
    return this;
  }

  Report run(SourceTree tree, Charset charset) throws IOException {
    Optional<String> refusal = OpenPackagesHack.open();
    if (refusal.isPresent()) {
      throw new UsageException(refusal.get());
    }
    List<SourceTree.Entry> entries = tree.find(notes);
    if (entries.isEmpty()) {
      notes.add(new Note(Cause.NO_SOURCES, null, "found no Java source to check"));
    }
    try (Toolchain javac = new Toolchain(classpath, options)) {
      check(javac, new TreeParser(javac, notes, progress).parse(entries, charset));
    }
    results.forEach(
        (type, found) ->
            found.forEach(
                result -> messages.add(Objects.requireNonNull(sources.get(type.file())), result)));
    messages.finish();
    return new Report(
        messages.results(), notes, entries.size(), checked, messages.partly(), coverage);
  }

  private void check(Toolchain javac, List<ParsedFile> files) {
    files.forEach(file -> sources.put(file.source().getName(), file.source()));
    List<Batch> batches = Batch.plan(files, maxCharacters);
    // If the whole tree fits the heap its trees are kept; otherwise each round attributes them
    // anew.
    boolean keep = files.stream().mapToLong(ParsedFile::size).sum() <= maxCharacters;
    Map<Integer, CompilerRun> kept = new HashMap<>();
    for (int i = 0; i < batches.size(); i++) {
      CompilerRun run = firstRound(javac, batches.get(i), files.size());
      if (run != null && keep) {
        kept.put(i, run);
      }
    }
    for (Set<SourcePosition> again = inference.endRound();
        !again.isEmpty();
        again = inference.endRound()) {
      progress.show("Inferring in", again.size(), files.size());
      for (int i = 0; i < batches.size(); i++) {
        CompilerRun run = keep ? kept.get(i) : attributeAgain(javac, batches.get(i), again);
        if (run != null) {
          checkClasses(run, again::contains);
        }
      }
    }
  }

  private @Nullable CompilerRun firstRound(Toolchain javac, Batch batch, int total) {
    progress.show("Checking", checked, total);
    CompilerRun run =
        CompilerRun.start(
            javac,
            batch.files(),
            batch.visible(),
            checkerOptions,
            notes,
            done -> progress.show("Checking", checked + done, total));
    if (run == null) {
      return null;
    }
    for (RunListener.Analysed type : run.listener.classes()) {
      coverage =
          coverage.plus(
              Coverage.of(
                  type.tree().sym, JavacProcessingEnvironment.instance(run.listener.context())));
    }
    messages.add(run.files, run.diagnostics());
    run.repair(libraries, notes);
    checkClasses(run, any -> true);
    for (ParsedFile file : run.files) {
      if (run.listener.finished(file)) {
        checked++;
      } else {
        messages.skipped(file);
      }
    }
    return run;
  }

  private @Nullable CompilerRun attributeAgain(
      Toolchain javac, Batch batch, Set<SourcePosition> classes) {
    Set<String> names = classes.stream().map(SourcePosition::file).collect(Collectors.toSet());
    List<ParsedFile> files =
        batch.files().stream().filter(file -> names.contains(file.source().getName())).toList();
    CompilerRun run =
        CompilerRun.start(javac, files, batch.visible(), checkerOptions, notes, done -> {});
    if (run != null) {
      run.repair(libraries, notes);
    }
    return run;
  }

  private void checkClasses(CompilerRun run, Predicate<SourcePosition> wanted) {
    for (RunListener.Analysed type : run.listener.classes()) {
      if (wanted.test(type.position())) {
        results.put(
            type.position(),
            run.check(type, inference).stream()
                .map(finding -> result(run, type, finding))
                .toList());
      }
    }
  }

  private Result result(CompilerRun run, RunListener.Analysed type, Finding finding) {
    Source source = type.source();
    JCTree tree = finding.tree();
    int position = tree.getPreferredPosition();
    List<Result.Step> steps = new ArrayList<>();
    for (Steps.Step step : finding.steps(new SourcePosition(source.getName(), position))) {
      Source in = sources.get(step.position().file());
      if (in != null) {
        steps.add(new Result.Step(in.at(step.position().offset()), step.text()));
      }
    }
    // A whole declaration would be too much to underline.
    int end = tree instanceof JCExpression ? run.endOf(type, tree) : position + 1;
    return new Result(
        source.at(position),
        source.at(Math.max(end, position + 1)),
        finding.isError(checkerOptions),
        finding.key(),
        finding.problem(),
        String.join("; ", finding.explanation()),
        steps.size() > 1 ? steps : List.of());
  }
}
