package dev.plumbline.checker.internal.sources.javadoc;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the words that describe each declaration of one file, from the file's own text. */
final class Comments extends TreeScanner {
  /** A description. One that follows its declaration may be nothing but a unit. */
  record Description(String text, boolean trailing) {}

  private static final Pattern BLOCK_TAG =
      Pattern.compile(
          "@(?<![{\\w]@)(?=param\\b|return\\b|throws\\b|exception\\b|see\\b|since\\b|deprecated\\b|author\\b)");
  private static final Pattern MARGIN = Pattern.compile("\\R\\s*\\*+");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern GETS = Pattern.compile("(?is)\\s*(gets?|returns?|the)\\b.*");
  private static final Pattern TRAILING =
      Pattern.compile(
          "[^;,\\r\\n/]*[;,][ \\t]*(?://+<?|/\\*+<?)([^\\r\\n]*?)(?:\\*/)?[ \\t]*(?=[\\r\\n]|$)");

  private final String source;
  private final Map<Integer, Description> byPosition = new HashMap<>();

  private Comments(String source) {
    this.source = source;
  }

  /** The descriptions, by the position of the name of a variable, or of a method for its result. */
  static Map<Integer, Description> of(JCCompilationUnit file) {
    try {
      Comments comments = new Comments(file.getSourceFile().getCharContent(true).toString());
      comments.scan(file.defs);
      return comments.byPosition;
    } catch (IOException unreadable) {
      return Map.of();
    }
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    List<String> blocks = javadocOf(tree);
    for (JCTree member : tree.defs) {
      if (member instanceof JCVariableDecl field) {
        boolean component = (field.mods.flags & Flags.RECORD) != 0;
        List<String> own = component ? List.of() : javadocOf(field);
        put(field, component ? parameter(blocks, field) : own.isEmpty() ? null : own.get(0));
      }
    }
    super.visitClassDef(tree);
  }

  @Override
  public void visitMethodDef(JCMethodDecl tree) {
    List<String> blocks = javadocOf(tree);
    String result =
        blocks.stream()
            .skip(1)
            .filter(block -> block.startsWith("return"))
            .findFirst()
            .orElse(null);
    if (result != null) {
      put(tree, result.substring("return".length()));
    } else if (!blocks.isEmpty()
        && tree.params.isEmpty()
        && GETS.matcher(blocks.get(0)).matches()) {
      put(tree, blocks.get(0));
    }
    tree.params.forEach(parameter -> put(parameter, parameter(blocks, parameter)));
    super.visitMethodDef(tree);
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    super.visitVarDef(tree);
    if (tree.pos < 0 || tree.pos >= source.length() || byPosition.containsKey(tree.pos)) {
      return;
    }
    Matcher trailing = TRAILING.matcher(source).region(tree.pos, source.length());
    if (trailing.lookingAt() && !hasNumberInside(tree.init)) {
      byPosition.put(tree.pos, new Description(trailing.group(1), true));
    }
  }

  /** In {@code x = toRadians(30); // degrees}, the comment is about the 30. */
  private static boolean hasNumberInside(@Nullable JCTree initializer) {
    JCTree value = initializer instanceof JCUnary signed ? signed.arg : initializer;
    return value != null
        && !(value instanceof JCLiteral)
        && value.toString().matches("(?s).*(\\b\\d|[tT]o[A-Z]).*");
  }

  private void put(JCTree declaration, @Nullable String text) {
    if (text != null) {
      byPosition.put(declaration.pos, new Description(text, false));
    }
  }

  private static @Nullable String parameter(List<String> blocks, JCVariableDecl parameter) {
    String name = parameter.name.toString();
    for (String block : blocks) {
      if (!block.startsWith("param") || !block.contains(name)) {
        continue;
      }
      String[] words = SPACE.split(block, 3);
      if (words.length == 3 && words[0].equals("param") && name.equals(words[1])) {
        return words[2];
      }
    }
    return null;
  }

  /**
   * The main description and then each block tag without its at sign; empty if there is no Javadoc.
   */
  private List<String> javadocOf(JCTree declaration) {
    int end = Math.min(TreeInfo.getStartPos(declaration), source.length());
    while (end > 0 && Character.isWhitespace(source.charAt(end - 1))) {
      end--;
    }
    int start =
        end < 2 || !source.startsWith("*/", end - 2) ? -1 : source.lastIndexOf("/*", end - 3);
    // Doxygen's /**< comment belongs to the declaration before it.
    if (start < 0
        || end - start < 6
        || !source.startsWith("/**", start)
        || source.startsWith("/**<", start)) {
      return List.of();
    }
    return List.of(
        BLOCK_TAG.split(MARGIN.matcher(source.substring(start + 3, end - 2)).replaceAll(" "), -1));
  }
}
