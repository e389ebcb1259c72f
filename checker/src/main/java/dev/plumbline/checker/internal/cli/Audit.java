package dev.plumbline.checker.internal.cli;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.Analysis;
import dev.plumbline.checker.internal.PlumblineChecker;
import dev.plumbline.checker.internal.cli.Note.Cause;
import dev.plumbline.checker.internal.javac.OpenPackagesHack;
import dev.plumbline.checker.internal.javac.UnresolvedCodeHack;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.report.Finding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/** Reads a tree, sets aside the files that do not parse, and runs the checker over the rest. */
final class Audit {
  /** javac holds some 40 bytes for each character of source; this leaves it room to work. */
  private static final int HEAP_PER_CHARACTER = 150;

  private static final int MAX_CRASHES = 10;

  private final List<Path> classpath;
  private final List<String> options;
  private final CheckerOptions checkerOptions;
  private final Progress progress;
  private final List<Note> notes = new ArrayList<>();
  private final CompilerMessages messages = new CompilerMessages(notes);
  private Coverage coverage = Coverage.NONE;
  private int checked;

  Audit(
      List<Path> classpath,
      List<String> options,
      CheckerOptions checkerOptions,
      Progress progress) {
    this.checkerOptions = checkerOptions;
    this.classpath = classpath;
    this.options = options;
    this.progress = progress;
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
      List<ParsedFile> files = new ArrayList<>();
      int done = 0;
      for (SourceTree.Entry entry : entries) {
        progress.show("Reading", ++done, entries.size());
        Location file = entry.location();
        try {
          parse(javac, Source.read(entry.path(), file, charset, notes)).ifPresent(files::add);
        } catch (IOException e) {
          String cause = e.getClass() == IOException.class ? e.getMessage() : e.toString();
          notes.add(new Note(Cause.UNREADABLE, file, "not checked: " + cause));
        }
      }
      for (Batch batch : Batch.plan(files, Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER)) {
        check(javac, batch, files.size());
      }
    }
    messages.finish();
    return new Report(
        messages.results(), notes, entries.size(), checked, messages.partly(), coverage);
  }

  private Optional<ParsedFile> parse(Toolchain javac, Source source) throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavacTask task = javac.parser(source, diagnostics);
    CompilationUnitTree unit;
    try {
      unit = task.parse().iterator().next();
    } catch (IllegalStateException crash) {
      notes.add(crashed(source, crash));
      return Optional.empty();
    }
    for (Diagnostic<?> diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        String text = "not checked: syntax error: " + CompilerMessages.firstLine(diagnostic);
        if (diagnostic.getCode().contains("preview.feature")) {
          text += " A newer JDK may read it.";
        }
        notes.add(new Note(Cause.SYNTAX, source.at(diagnostic.getPosition()), text));
        return Optional.empty();
      }
    }
    return Optional.of(ParsedFile.of(source, unit, Trees.instance(task).getSourcePositions()));
  }

  /** Broken code can crash javac, which is then run again without the file that it was in. */
  private void check(Toolchain javac, Batch batch, int total) throws IOException {
    List<ParsedFile> files = new ArrayList<>(batch.files());
    Map<String, ParsedFile> visible = batch.visible();
    for (int crashes = 0; !files.isEmpty(); crashes++) {
      Set<Source> inputs = new LinkedHashSet<>();
      files.forEach(file -> inputs.add(file.source()));
      // Processors do not see the source path, so they would generate nothing from these.
      visible.values().stream().filter(ParsedFile::generates).forEach(f -> inputs.add(f.source()));
      DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
      JavacTask task = javac.analyser(inputs, visible, diagnostics);
      RunListener run =
          new RunListener(task, files, done -> progress.show("Checking", checked + done, total));
      task.addTaskListener(run);
      progress.show("Checking", checked, total);
      try {
        task.analyze();
      } catch (RuntimeException | AssertionError | StackOverflowError crash) {
        if (crash.getCause() instanceof OutOfMemoryError memory) {
          throw memory;
        }
        Set<ParsedFile> lost = new HashSet<>();
        for (ParsedFile file : files) {
          if (run.isAt(file.source())) {
            lost.add(file);
          }
        }
        for (ParsedFile file : List.copyOf(files)) {
          if (lost.isEmpty() || crashes == MAX_CRASHES || lost.contains(file)) {
            notes.add(crashed(file.source(), crash));
            files.remove(file);
          }
        }
        continue;
      }
      check(run);
      messages.add(files, diagnostics.getDiagnostics());
      for (ParsedFile file : files) {
        if (run.finished(file)) {
          checked++;
        } else {
          messages.skipped(file);
        }
      }
      return;
    }
  }

  private void check(RunListener run) {
    Context context = run.context();
    Analysis analysis = new Analysis(context, checkerOptions);
    PlumblineChecker suppressions = PlumblineChecker.forSuppressions(context);
    for (RunListener.Analysed type : run.classes()) {
      coverage =
          coverage.plus(Coverage.of(type.tree().sym, JavacProcessingEnvironment.instance(context)));
      new UnresolvedCodeHack(context).scan(type.tree());
    }
    for (RunListener.Analysed type : run.classes()) {
      for (Finding finding :
          suppressions.unsuppressed(type.file(), analysis.check(type.file(), type.tree()))) {
        Location location = type.source().at(finding.tree().getPreferredPosition());
        messages.add(
            type.source(),
            new Result(
                location,
                finding.isError(checkerOptions),
                finding.key(),
                finding.problem(),
                String.join("; ", finding.explanation())));
      }
    }
  }

  private static Note crashed(Source source, Throwable crash) {
    Throwable cause = crash.getCause() == null ? crash : crash.getCause();
    return new Note(Cause.FAULT, source.file(), "not checked: javac failed with " + cause);
  }
}
