package dev.plumbline.checker.internal.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one file's imports say of the names that javac could not resolve. */
final class ImportedNames {
  private final Map<String, String> single = new HashMap<>();
  private final List<String> onDemand = new ArrayList<>();
  private final List<String> staticOnDemand = new ArrayList<>();

  static final ImportedNames NONE = new ImportedNames();

  private ImportedNames() {}

  ImportedNames(CompilationUnitTree file) {
    onDemand.add(file.getPackageName() == null ? "" : file.getPackageName() + ".");
    for (ImportTree tree : file.getImports()) {
      String name = tree.getQualifiedIdentifier().toString();
      int last = name.lastIndexOf('.') + 1;
      if (!name.endsWith("*")) {
        single.put(name.substring(last), name);
      } else {
        onDemand.add(name.substring(0, last));
        if (tree.isStatic()) {
          staticOnDemand.add(name.substring(0, last - 1));
        }
      }
    }
  }

  /** The full name of a class as the file writes it, or null if neither source tells. */
  @Nullable String className(String written, MissingLibraries libraries) {
    int dot = written.indexOf('.');
    String imported = single.get(dot < 0 ? written : written.substring(0, dot));
    if (imported != null) {
      return dot < 0 ? imported : imported + written.substring(dot);
    }
    return Stream.concat(Stream.of(""), onDemand.stream())
        .map(prefix -> prefix + written)
        .filter(libraries::hasClass)
        .findFirst()
        .orElse(null);
  }

  /** The classes that a member's simple name may be statically imported from. */
  List<String> ownersOf(String member) {
    String imported = single.get(member);
    return imported == null || imported.indexOf('.') < 0
        ? staticOnDemand
        : List.of(imported.substring(0, imported.lastIndexOf('.')));
  }
}
