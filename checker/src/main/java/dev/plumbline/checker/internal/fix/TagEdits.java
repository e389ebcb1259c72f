package dev.plumbline.checker.internal.fix;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.TreeScanner;
import dev.plumbline.checker.internal.infer.Proposal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The edits that write proposals into one file, with the imports that they need. */
public final class TagEdits {
  private TagEdits() {}

  public static List<Edit> of(
      JCCompilationUnit file,
      String text,
      SourcePositions positions,
      Types types,
      List<Proposal> proposals) {
    Map<String, ImportTree> imports = new LinkedHashMap<>();
    for (ImportTree tree : ((CompilationUnitTree) file).getImports()) {
      imports.put((tree.isStatic() ? "static " : "") + tree.getQualifiedIdentifier(), tree);
    }
    boolean onDemand = imports.containsKey(TagText.PACKAGE + "*");
    TagText tags =
        new TagText(
            name -> !imports.containsKey(TagText.PACKAGE + name) && isTaken(name, file, types));
    Map<Integer, Edit> insertions = new TreeMap<>();
    for (Proposal proposal : proposals) {
      int at = proposal.insertAt();
      insertions.put(at, Edit.insert(at, tags.of(proposal)));
    }
    List<String> needed =
        tags.used().stream()
            .map(name -> TagText.PACKAGE + name)
            .filter(name -> !imports.containsKey(name))
            .toList();
    List<Edit> edits = new ArrayList<>(insertions.values());
    if (!needed.isEmpty()
        && !(onDemand
            && imports.keySet().stream().filter(name -> name.endsWith("*")).count() == 1)) {
      edits.addAll(importEdits(file, text, positions, imports, needed));
    }
    return edits;
  }

  /** Each import goes before the first that sorts after it, or else after all that is there. */
  private static List<Edit> importEdits(
      JCCompilationUnit file,
      String text,
      SourcePositions positions,
      Map<String, ImportTree> imports,
      List<String> needed) {
    Matcher firstEnd = Pattern.compile("\r\n|\n|\r").matcher(text);
    String newline = firstEnd.find() ? firstEnd.group() : "\n";
    Tree last =
        imports.values().stream()
            .map(Tree.class::cast)
            .reduce((first, second) -> second)
            .orElse(((CompilationUnitTree) file).getPackage());
    boolean newBlock = imports.keySet().stream().allMatch(name -> name.startsWith("static "));
    List<Edit> edits = new ArrayList<>();
    for (String name : needed) {
      String line = "import " + name + ";";
      Tree next =
          imports.entrySet().stream()
              .filter(entry -> !entry.getValue().isStatic() && entry.getKey().compareTo(name) > 0)
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(null);
      if (next != null) {
        edits.add(Edit.insert((int) positions.getStartPosition(file, next), line + newline));
      } else if (last == null) {
        edits.add(
            Edit.insert(0, line + newline + (edits.size() == needed.size() - 1 ? newline : "")));
      } else {
        Matcher comment =
            Pattern.compile("([ \\t]*//.*)?")
                .matcher(text)
                .region((int) positions.getEndPosition(file, last), text.length());
        edits.add(
            Edit.insert(
                comment.lookingAt() ? comment.end() : comment.regionStart(),
                (newBlock && edits.isEmpty() ? newline : "") + newline + line));
      }
    }
    return edits;
  }

  /**
   * Whether a file uses or inherits another type by a name, which an import would hide or lose to.
   */
  private static boolean isTaken(String name, JCCompilationUnit file, Types types) {
    List<JCTree> uses = new ArrayList<>();
    new TreeScanner() {
      @Override
      public void scan(@Nullable JCTree tree) {
        if (tree instanceof ImportTree imported
            ? imported.getQualifiedIdentifier().toString().endsWith("." + name)
            : declaresOrNames(tree, name, types)) {
          uses.add(tree);
        }
        super.scan(tree);
      }
    }.scan(file.defs);
    return !uses.isEmpty()
        || file.packge.members().findFirst(file.packge.name.table.fromString(name)) != null;
  }

  private static boolean declaresOrNames(@Nullable JCTree tree, String name, Types types) {
    if (tree instanceof JCClassDecl type) {
      return type.name.contentEquals(name)
          || (type.sym != null
              && types.closure(type.sym.type).stream()
                  .anyMatch(
                      each ->
                          each.tsym.members() != null
                              && each.tsym.members().findFirst(type.name.table.fromString(name))
                                  instanceof ClassSymbol));
    }
    if (tree instanceof JCIdent use) {
      return use.name.contentEquals(name)
          && !(use.sym != null && use.sym.getQualifiedName().contentEquals(TagText.PACKAGE + name));
    }
    return tree instanceof JCTypeParameter variable && variable.name.contentEquals(name);
  }
}
