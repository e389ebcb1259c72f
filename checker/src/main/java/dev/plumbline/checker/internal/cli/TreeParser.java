package dev.plumbline.checker.internal.cli;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.plumbline.checker.internal.cli.Note.Cause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/** Parses the files of a tree, and makes a note of each that it must set aside. */
final class TreeParser {
  /** Starting javac costs more than parsing a file, so it is given many at a time. */
  private static final int FILES_AT_ONCE = 100;

  private final Toolchain javac;
  private final List<Note> notes;
  private final Progress progress;
  private final List<ParsedFile> parsed = new ArrayList<>();

  TreeParser(Toolchain javac, List<Note> notes, Progress progress) {
    this.javac = javac;
    this.notes = notes;
    this.progress = progress;
  }

  List<ParsedFile> parseAll(List<Source> sources) throws IOException {
    for (int start = 0; start < sources.size(); start += FILES_AT_ONCE) {
      int end = Math.min(sources.size(), start + FILES_AT_ONCE);
      progress.show("Reading", end, sources.size());
      parse(sources.subList(start, end));
    }
    return parsed;
  }

  /** Parses files together, and one by one if any of them is broken. */
  private void parse(List<Source> sources) throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavacTask task = javac.parser(sources, diagnostics);
    Note problem;
    List<CompilationUnitTree> units = new ArrayList<>();
    try {
      task.parse().forEach(units::add);
      problem =
          diagnostics.getDiagnostics().stream()
              .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
              .findFirst()
              .map(error -> syntaxError(sources.get(0), error))
              .orElse(null);
    } catch (IllegalStateException crash) {
      problem = CompilerRun.crashed(sources.get(0), crash);
    }
    for (int i = 0; i < sources.size(); i++) {
      if (problem == null) {
        parsed.add(
            ParsedFile.of(sources.get(i), units.get(i), Trees.instance(task).getSourcePositions()));
      } else if (sources.size() > 1) {
        parse(List.of(sources.get(i)));
      } else {
        notes.add(problem);
      }
    }
  }

  private static Note syntaxError(Source source, Diagnostic<?> error) {
    String hint = error.getCode().contains("preview.feature") ? " A newer JDK may read it." : "";
    return new Note(
        Cause.SYNTAX,
        source.at(error.getPosition()),
        "not checked: syntax error: " + CompilerMessages.firstLine(error) + hint);
  }
}
