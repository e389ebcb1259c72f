package dev.plumbline.checker.internal.sources.stubs;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Parses a stub with javac's parser, in a task of its own that leaves the user's build alone. */
final class StubParser {
  /**
   * One package, import or class.
   *
   * @param offset where in the file it starts; its trees' positions count from there
   */
  record Piece(JCCompilationUnit tree, int offset) {}

  private static final List<String> OPTIONS =
      List.of("-proc:none", "-source", "17", "-Xlint:-options", "-Xmaxerrs", "100000");

  private StubParser() {}

  /** The pieces in order, or none if the file has a syntax error, which is reported. */
  static List<Piece> parse(StubFile file, StubErrors errors) {
    List<StubFile> sources = new ArrayList<>();
    Map<URI, Integer> offsets = new HashMap<>();
    int start = 0;
    for (int end : Splitter.ends(file.text())) {
      URI uri = URI.create("stub:/Piece" + sources.size() + ".java");
      sources.add(new StubFile(uri, file.getName(), file.text().substring(start, end)));
      offsets.put(uri, start);
      start = end;
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<Piece> pieces = new ArrayList<>();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(found, null, null)) {
      JavacTask task =
          (JavacTask) javac.getTask(Writer.nullWriter(), manager, found, OPTIONS, null, sources);
      for (CompilationUnitTree unit : task.parse()) {
        int offset = Objects.requireNonNull(offsets.get(unit.getSourceFile().toUri()));
        pieces.add(new Piece((JCCompilationUnit) unit, offset));
      }
    } catch (IOException | IllegalStateException failure) {
      boolean deep = failure.getCause() instanceof StackOverflowError;
      errors.report(
          file, 0, "stub.syntax", deep ? "this stub is nested too deeply" : failure.toString());
      return List.of();
    }
    for (Diagnostic<? extends JavaFileObject> each : found.getDiagnostics()) {
      String message = each.getMessage(Locale.ROOT);
      // A stub may leave out the value of an interface's constant.
      if (each.getKind() == Diagnostic.Kind.ERROR && !message.equals("= expected")) {
        int offset =
            each.getSource() == null ? 0 : offsets.getOrDefault(each.getSource().toUri(), 0);
        int position = offset + (int) Math.max(0, each.getPosition());
        errors.report(file, Math.min(position, file.text().length() - 1), "stub.syntax", message);
        return List.of();
      }
    }
    return pieces;
  }
}
