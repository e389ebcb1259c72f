package dev.plumbline.checker.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads a list of paths as javac's launcher does, but refuses an entry that is of no use. */
final class SearchPath {
  private SearchPath() {}

  static List<Path> parse(String option, List<String> values) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String entry : String.join(File.pathSeparator, values).split(File.pathSeparator, -1)) {
      if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
        try (Stream<Path> files = Files.list(existing(option, entry.replaceFirst("\\*$", ".")))) {
          files.filter(SearchPath::isJar).sorted().forEach(paths::add);
        }
      } else if (!entry.isEmpty()) {
        paths.add(existing(option, entry));
      }
    }
    for (Path path : paths) {
      if (isJar(path)) {
        try {
          new ZipFile(path.toFile()).close();
        } catch (ZipException e) {
          throw new UsageException(option + ": " + path + " is not a jar: " + e.getMessage());
        }
      }
    }
    return paths;
  }

  private static boolean isJar(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && Files.isRegularFile(path);
  }

  private static Path existing(String option, String entry) {
    try {
      Path path = Path.of(entry);
      if (Files.exists(path)) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw new UsageException(option + ": " + e.getMessage());
    }
    throw new UsageException(option + ": " + entry + " does not exist");
  }
}
