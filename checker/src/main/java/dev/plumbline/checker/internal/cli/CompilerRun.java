package dev.plumbline.checker.internal.cli;

import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.plumbline.checker.internal.Analysis;
import dev.plumbline.checker.internal.PlumblineChecker;
import dev.plumbline.checker.internal.cli.Note.Cause;
import dev.plumbline.checker.internal.infer.Inference;
import dev.plumbline.checker.internal.infer.TagPlan;
import dev.plumbline.checker.internal.javac.MissingLibraries;
import dev.plumbline.checker.internal.javac.UnresolvedCodeHack;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.tags.Mismatch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** One run of javac over some files of a batch, with the trees that it leaves for the checker. */
final class CompilerRun {
  private static final int MAX_CRASHES = 10;

  final List<ParsedFile> files;
  final RunListener listener;
  final Analysis analysis;
  private final DiagnosticCollector<JavaFileObject> diagnostics;
  private @Nullable PlumblineChecker suppressions;

  private CompilerRun(
      List<ParsedFile> files,
      RunListener listener,
      DiagnosticCollector<JavaFileObject> diagnostics,
      CheckerOptions options) {
    this.files = files;
    this.listener = listener;
    this.diagnostics = diagnostics;
    analysis = new Analysis(listener.context(), options);
  }

  /**
   * Attributes files. Broken code can crash javac, which is then run again without the file that it
   * was in. Null if no file is left.
   */
  static @Nullable CompilerRun start(
      Toolchain javac,
      List<ParsedFile> wanted,
      Map<String, ParsedFile> visible,
      CheckerOptions options,
      List<Note> notes,
      IntConsumer progress) {
    List<ParsedFile> files = new ArrayList<>(wanted);
    for (int crashes = 0; !files.isEmpty(); crashes++) {
      Set<Source> inputs = new LinkedHashSet<>();
      files.forEach(file -> inputs.add(file.source()));
      // Processors do not see the source path, so they would generate nothing from these.
      visible.values().stream()
          .filter(ParsedFile::generates)
          .forEach(file -> inputs.add(file.source()));
      DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
      JavacTask task = javac.analyser(inputs, visible, diagnostics);
      RunListener listener = new RunListener(task, files, progress);
      task.addTaskListener(listener);
      try {
        task.analyze();
        return new CompilerRun(files, listener, diagnostics, options);
      } catch (IOException | RuntimeException | AssertionError | StackOverflowError crash) {
        if (crash.getCause() instanceof OutOfMemoryError memory) {
          throw memory;
        }
        List<ParsedFile> lost =
            files.stream().filter(file -> listener.isAt(file.source())).toList();
        for (ParsedFile file :
            lost.isEmpty() || crashes == MAX_CRASHES ? List.copyOf(files) : lost) {
          notes.add(crashed(file.source(), crash));
          files.remove(file);
        }
      }
    }
    return null;
  }

  static Note crashed(Source source, Throwable crash) {
    Throwable cause = crash.getCause() == null ? crash : crash.getCause();
    return new Note(Cause.FAULT, source.file(), "not checked: javac failed with " + cause);
  }

  /** Gives the unresolved code its stand-ins. A class on which that fails is checked as it is. */
  void repair(MissingLibraries libraries, List<Note> notes) {
    UnresolvedCodeHack.install(listener.context(), libraries);
    for (RunListener.Analysed type : listener.classes()) {
      try {
        UnresolvedCodeHack.repair(listener.context(), type.tree());
      } catch (RuntimeException | AssertionError | StackOverflowError fault) {
        Finding finding = Finding.fault(type.tree(), type.tree().name.toString(), fault);
        notes.add(
            new Note(
                Cause.FAULT,
                type.source().file(),
                finding.problem() + "; " + finding.remedy().sentence()));
      }
    }
  }

  List<Diagnostic<? extends JavaFileObject>> diagnostics() {
    return List.copyOf(diagnostics.getDiagnostics());
  }

  /** The findings of one class that are not suppressed. */
  List<Finding> check(RunListener.Analysed type, Inference inference) {
    List<Finding> findings = analysis.check(type.file(), type.tree(), inference);
    return unsuppressed(type, findings);
  }

  /** The mismatches that a build would report if a plan's tags were written. */
  List<Mismatch> mismatchesWith(TagPlan plan) {
    BiFunction<JCCompilationUnit, JCClassDecl, List<Finding>> trial = analysis.trial(plan);
    return listener.classes().stream()
        .flatMap(type -> unsuppressed(type, trial.apply(type.file(), type.tree())).stream())
        .map(Finding::mismatch)
        .filter(Objects::nonNull)
        .map(Objects::requireNonNull)
        .toList();
  }

  private List<Finding> unsuppressed(RunListener.Analysed type, List<Finding> findings) {
    if (findings.isEmpty()) {
      return findings;
    }
    if (suppressions == null) {
      suppressions = PlumblineChecker.forSuppressions(listener.context());
    }
    return suppressions.unsuppressed(type.file(), findings);
  }

  SourcePositions positions() {
    return JavacTrees.instance(listener.context()).getSourcePositions();
  }
}
