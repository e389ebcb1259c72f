package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.cli.Note.Cause;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the Java files under the paths that the user named, each once. */
final class SourceTree {
  private static final Set<String> OUTPUT = Set.of("target", "build", "out", "bin");
  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", "build.xml");

  /** A file or folder, with the argument that it was found under. */
  record Entry(Path root, Path path) {
    /** The name comes by way of the URI, which keeps its bytes under an ASCII locale. */
    Location location() {
      URI uri = absolute(path).toUri();
      String below = absolute(root).toUri().relativize(uri).getPath();
      String name = root.normalize().toString().replace(File.separatorChar, '/');
      String slash = name.isEmpty() || name.endsWith("/") || below.isEmpty() ? "" : "/";
      return Location.of(name + slash + below, uri);
    }
  }

  private final List<Path> roots;
  private final List<PathMatcher> excludes = new ArrayList<>();
  private final List<PathMatcher> wholePaths = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Deque<Entry> pending = new ArrayDeque<>();
  private final List<Entry> files = new ArrayList<>();

  SourceTree(List<Path> roots, List<String> globs) {
    this.roots = roots;
    for (Path root : roots) {
      if (!Files.exists(root)) {
        throw new UsageException(root + " does not exist");
      }
      if (!Files.isDirectory(root) && !isJava(root)) {
        throw new UsageException(root + " is neither a folder nor a .java file");
      }
      pending.add(new Entry(root, root));
    }
    for (String glob : globs) {
      String tail = glob.replaceFirst("^(\\./|\\*\\*/)", "").replaceFirst("/$", "");
      try {
        PathMatcher whole = FileSystems.getDefault().getPathMatcher("glob:" + tail);
        wholePaths.add(whole);
        excludes.add(whole);
        excludes.add(FileSystems.getDefault().getPathMatcher("glob:**/" + tail));
      } catch (PatternSyntaxException e) {
        throw new UsageException("--exclude: '" + glob + "' is not a glob: " + e.getDescription());
      }
    }
  }

  /** The working folder if it holds all the sources, and otherwise the nearest that does. */
  URI base() {
    Path working = absolute(Path.of(""));
    if (roots.stream().allMatch(root -> absolute(root).startsWith(working))) {
      return working.toUri();
    }
    for (Path base = absolute(roots.get(0)); base != null; base = base.getParent()) {
      Path folder = base;
      if (Files.isDirectory(base) && roots.stream().allMatch(r -> absolute(r).startsWith(folder))) {
        return base.toUri();
      }
    }
    return working.toUri();
  }

  /** Links are followed last, so that a file goes by its own path where it has one. */
  List<Entry> find(List<Note> notes) {
    while (!pending.isEmpty()) {
      visit(pending.remove(), notes);
    }
    return files;
  }

  private void visit(Entry entry, List<Note> notes) {
    try {
      if (Files.isDirectory(entry.path())) {
        if (seen.add(entry.path().toRealPath())) {
          list(entry, notes);
        }
      } else if (isJava(entry.path())
          && !entry.path().endsWith("module-info.java")
          && seen.add(Files.exists(entry.path()) ? entry.path().toRealPath() : entry.path())) {
        files.add(entry);
      }
    } catch (IOException | UncheckedIOException e) {
      notes.add(new Note(Cause.UNREADABLE, entry.location(), "not checked: cannot read it: " + e));
    }
  }

  private void list(Entry folder, List<Note> notes) throws IOException {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder.path())) {
      children = listing.sorted().toList();
    }
    for (Path path : children) {
      Entry child = new Entry(folder.root(), path);
      if (isExcluded(child)) {
        continue;
      }
      if (isHiddenOrBuilt(path)) {
        if (holdsJava(path)) {
          String text = "left out as hidden or as build output; name it as a source to check it";
          notes.add(new Note(Cause.SKIPPED, child.location(), text));
        }
      } else if (Files.isSymbolicLink(path)) {
        pending.add(child);
      } else {
        visit(child, notes);
      }
    }
  }

  /** A glob matches the end of the path below the argument, or the whole path as it is printed. */
  private boolean isExcluded(Entry entry) {
    Path below = entry.root().relativize(entry.path());
    return excludes.stream().anyMatch(glob -> glob.matches(below))
        || wholePaths.stream().anyMatch(glob -> glob.matches(entry.path().normalize()));
  }

  private static boolean isHiddenOrBuilt(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".")
        || (OUTPUT.contains(name)
            && BUILD_FILES.stream().anyMatch(file -> Files.exists(path.resolveSibling(file))));
  }

  private static boolean holdsJava(Path path) {
    try (Stream<Path> all = Files.walk(path)) {
      return all.anyMatch(SourceTree::isJava);
    } catch (IOException | UncheckedIOException unknown) {
      return true;
    }
  }

  private static boolean isJava(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".java");
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
