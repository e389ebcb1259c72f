package dev.plumbline.checker.internal.report;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Quotes expressions of one file as their author wrote them, on one short line. */
public final class Quoter {
  private static final int MAX_LENGTH = 60;

  private final @Nullable CompilationUnitTree unit;
  private final SourcePositions positions;
  private @Nullable String content;

  /** With no file, expressions are quoted as javac prints them. */
  public Quoter(@Nullable CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
  }

  public String quote(JCTree tree) {
    String text =
        tree instanceof JCVariableDecl variable
            ? variable.name.toString()
            : tree instanceof JCMethodDecl method ? method.name + "()" : text(tree);
    String line = text.replaceAll("\\s*\\R\\s*(?=\\.)", "").replaceAll("\\s+", " ");
    if (line.length() > MAX_LENGTH) {
      int half = (MAX_LENGTH - 3) / 2;
      line = line.substring(0, half) + "..." + line.substring(line.length() - half);
    }
    return "'" + line + "'";
  }

  private String text(JCTree tree) {
    if (unit == null) {
      return tree.toString();
    }
    int start = (int) positions.getStartPosition(unit, tree);
    int end = (int) positions.getEndPosition(unit, tree);
    String source = source();
    // Trees that another processor made have no text of their own.
    return start >= 0 && start < end && end <= source.length()
        ? source.subSequence(start, end).toString()
        : tree.toString();
  }

  /** The file's text, which is empty if it cannot be read. */
  String source() {
    if (content == null) {
      try {
        content = unit == null ? "" : unit.getSourceFile().getCharContent(true).toString();
      } catch (IOException unreadable) {
        content = "";
      }
    }
    return content;
  }
}
