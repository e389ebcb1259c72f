package dev.plumbline.checker.internal.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What parsing tells of a file.
 *
 * @param types the qualified names of its top-level types, or of its {@code package-info}
 */
record ParsedFile(Source source, String packageName, List<String> types, List<Import> imports) {
  private static final Pattern GENERATES = Pattern.compile("@[\\w.]*\\b(Adapter|Message)\\b");

  /** An import, and the characters that it spans. */
  record Import(String name, long start, long end) {
    /** By convention, a package ends before the first capital. */
    String packageName() {
      return name.replaceFirst("\\.(\\p{Lu}.*|[^.]*)$", "");
    }
  }

  static ParsedFile of(Source source, CompilationUnitTree unit, SourcePositions positions) {
    String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    List<String> types = new ArrayList<>();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        types.add(prefix + type.getSimpleName());
      }
    }
    if (source.getName().endsWith("/package-info.java")) {
      types.add(prefix + "package-info");
    }
    List<Import> imports = new ArrayList<>();
    for (ImportTree tree : unit.getImports()) {
      imports.add(
          new Import(
              tree.getQualifiedIdentifier().toString(),
              positions.getStartPosition(unit, tree),
              positions.getEndPosition(unit, tree)));
    }
    return new ParsedFile(source, packageName, types, imports);
  }

  /** The folder that the file's packages start in, or its own if they do not match its path. */
  String root() {
    String path = source.getName();
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    String packages = "/" + packageName.replace('.', '/') + "/";
    return folder.endsWith(packages)
        ? folder.substring(0, folder.length() - packages.length() + 1)
        : folder;
  }

  /** About how many characters of code it has, without comments and indentation. */
  long size() {
    return source
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("*") && !line.startsWith("/"))
        .mapToLong(String::length)
        .sum();
  }

  /** Whether Plumbline's processor may write a class from this file. */
  boolean generates() {
    return source.text().contains("dev.plumbline.annotations")
        && GENERATES.matcher(source.text()).find();
  }
}
