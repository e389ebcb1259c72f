package dev.plumbline.checker.internal.cli;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.plumbline.checker.internal.JavacAccess;
import dev.plumbline.checker.internal.cli.Note.Cause;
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
  private final Progress progress;
  private final List<Note> notes = new ArrayList<>();
  private final Triage triage = new Triage(notes);
  private Coverage coverage = Coverage.NONE;
  private int checked;

  Audit(List<Path> classpath, List<String> options, Progress progress) {
    this.classpath = classpath;
    this.options = options;
    this.progress = progress;
  }

  Report run(SourceTree tree, Charset charset) throws IOException {
    Optional<String> refusal = JavacAccess.open();
    if (refusal.isPresent()) {
      throw new UsageException(refusal.get());
    }
    List<SourceTree.Entry> entries = tree.find(notes);
    if (entries.isEmpty()) {
      notes.add(new Note(Cause.NO_SOURCES, null, "found no Java source to check"));
    }
    try (Toolchain javac = new Toolchain(classpath, options)) {
      List<Outline> files = new ArrayList<>();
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
    triage.finish();
    return new Report(triage.results(), notes, entries.size(), checked, triage.partly(), coverage);
  }

  private Optional<Outline> parse(Toolchain javac, Source source) throws IOException {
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
        String text = "not checked: syntax error: " + Triage.firstLine(diagnostic);
        if (diagnostic.getCode().contains("preview.feature")) {
          text += " A newer JDK may read it.";
        }
        notes.add(new Note(Cause.SYNTAX, source.at(diagnostic.getPosition()), text));
        return Optional.empty();
      }
    }
    return Optional.of(Outline.of(source, unit, Trees.instance(task).getSourcePositions()));
  }

  /** Broken code can crash javac, which is then run again without the file that it was in. */
  private void check(Toolchain javac, Batch batch, int total) throws IOException {
    List<Outline> files = new ArrayList<>(batch.files());
    Map<String, Outline> visible = batch.visible();
    for (int crashes = 0; !files.isEmpty(); crashes++) {
      Set<Source> inputs = new LinkedHashSet<>();
      files.forEach(file -> inputs.add(file.source()));
      Observer observer =
          new Observer(inputs, done -> progress.show("Checking", checked + done, total));
      // Processors do not see the source path, so they would generate nothing from these.
      visible.values().stream().filter(Outline::generates).forEach(f -> inputs.add(f.source()));
      DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
      progress.show("Checking", checked, total);
      try {
        javac.checker(inputs, visible, observer, diagnostics).analyze();
      } catch (RuntimeException | AssertionError | StackOverflowError crash) {
        if (crash.getCause() instanceof OutOfMemoryError memory) {
          throw memory;
        }
        Set<Outline> lost = new HashSet<>();
        for (Outline file : files) {
          if (observer.isAt(file.source())) {
            lost.add(file);
          }
        }
        for (Outline file : List.copyOf(files)) {
          if (lost.isEmpty() || crashes == MAX_CRASHES || lost.contains(file)) {
            notes.add(crashed(file.source(), crash));
            files.remove(file);
          }
        }
        continue;
      }
      triage.add(files, diagnostics.getDiagnostics());
      coverage = coverage.plus(observer.coverage());
      for (Outline file : files) {
        if (observer.finished(file)) {
          checked++;
        } else {
          triage.skipped(file);
        }
      }
      return;
    }
  }

  private static Note crashed(Source source, Throwable crash) {
    Throwable cause = crash.getCause() == null ? crash : crash.getCause();
    return new Note(Cause.FAULT, source.file(), "not checked: javac failed with " + cause);
  }
}
