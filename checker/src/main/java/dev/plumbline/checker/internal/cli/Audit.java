package dev.plumbline.checker.internal.cli;

import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import dev.plumbline.checker.internal.infer.Inference;
import dev.plumbline.checker.internal.javac.MissingLibraries;
import dev.plumbline.checker.internal.javac.OpenPackagesHack;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.sources.library.LibraryOutlines;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets aside the files of a tree that do not parse, and runs the checker over the rest. */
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

  /** For each batch, a way to a run of javac that holds some of its files. */
  private final List<Function<Predicate<String>, @Nullable CompilerRun>> runs = new ArrayList<>();

  private List<Source> generating = List.of();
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

  Report run(LoadedTree tree) throws IOException {
    return run(tree, () -> {});
  }

  /** Checks a tree, and then runs an action that may go through its classes again. */
  Report run(LoadedTree tree, Runnable afterwards) throws IOException {
    Optional<String> refusal = OpenPackagesHack.open();
    if (refusal.isPresent()) {
      throw new UsageException(refusal.get());
    }
    notes.addAll(tree.notes());
    try (Toolchain javac = new Toolchain(classpath, options)) {
      check(javac, new TreeParser(javac, notes, progress).parseAll(tree.sources()));
      afterwards.run();
    } finally {
      runs.clear();
    }
    results.values().forEach(found -> found.forEach(messages::add));
    messages.finish();
    return new Report(
        messages.results(),
        notes,
        tree.found(),
        checked,
        messages.partly(),
        coverage,
        messages.javaErrors());
  }

  private void check(Toolchain javac, List<ParsedFile> files) {
    files.forEach(file -> sources.put(file.source().getName(), file.source()));
    // If the whole tree fits the heap its trees are kept; otherwise each round attributes them
    // anew.
    boolean keep = files.stream().mapToLong(ParsedFile::size).sum() <= maxCharacters;
    for (Batch batch : Batch.plan(files, maxCharacters)) {
      CompilerRun run = firstRound(javac, batch, files.size());
      runs.add(keep ? wanted -> run : attributingAgain(javac, batch));
    }
    for (Set<SourcePosition> again = inference.endRound();
        !again.isEmpty();
        again = inference.endRound()) {
      Set<SourcePosition> classes = again;
      Set<String> names = classes.stream().map(SourcePosition::file).collect(Collectors.toSet());
      progress.show("Inferring in", names.size(), files.size());
      forEachRun(names::contains, run -> checkClasses(run, classes::contains));
    }
    generating = files.stream().filter(ParsedFile::generates).map(ParsedFile::source).toList();
  }

  /** Goes through runs of javac that between them hold the files with the wanted names. */
  void forEachRun(Predicate<String> wanted, Consumer<CompilerRun> action) {
    for (Function<Predicate<String>, @Nullable CompilerRun> batch : runs) {
      CompilerRun run = batch.apply(wanted);
      if (run != null) {
        action.accept(run);
      }
    }
  }

  Inference inference() {
    return inference;
  }

  /** The files that declare adapters or messages. */
  List<Source> generating() {
    return generating;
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

  private Function<Predicate<String>, @Nullable CompilerRun> attributingAgain(
      Toolchain javac, Batch batch) {
    return wanted -> {
      List<ParsedFile> files =
          batch.files().stream().filter(file -> wanted.test(file.source().getName())).toList();
      CompilerRun run =
          CompilerRun.start(javac, files, batch.visible(), checkerOptions, notes, done -> {});
      if (run != null) {
        run.repair(libraries, notes);
      }
      return run;
    };
  }

  private void checkClasses(CompilerRun run, Predicate<SourcePosition> wanted) {
    for (RunListener.Analysed type : run.listener.classes()) {
      if (wanted.test(type.position())) {
        results.put(
            type.position(),
            run.check(type, inference).stream()
                .map(finding -> Result.of(finding, type, run.positions(), checkerOptions, sources))
                .toList());
      }
    }
  }
}
