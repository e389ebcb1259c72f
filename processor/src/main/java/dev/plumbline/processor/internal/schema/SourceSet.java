package dev.plumbline.processor.internal.schema;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/** The classes of one import. All are named first, and none is saved until all have been made. */
final class SourceSet {
  private final Set<String> names = new HashSet<>();
  private final Map<String, Place> owners = new HashMap<>();
  private final List<JavaSource> sources = new ArrayList<>();

  /** Reserves a class's full name, also against file systems that ignore case. */
  String declare(String className, Place place) {
    Place other = owners.putIfAbsent(className.toLowerCase(Locale.ROOT), place);
    if (other != null) {
      throw place.error(
          "this and " + other + " would both give the class " + className + "; rename one");
    }
    names.add(className);
    return className;
  }

  JavaSource start(String className) {
    JavaSource source = new JavaSource(className, names);
    sources.add(source);
    return source;
  }

  /**
   * Saves the classes, and returns how many there are. A file that would not change is not touched.
   */
  int save(Path folder) throws IOException {
    Map<Path, byte[]> changed = new TreeMap<>();
    for (JavaSource source : sources) {
      Path file = folder.resolve(source.className.replace('.', '/') + ".java");
      Place place = new Place(file, 0);
      byte[] bytes = source.text().getBytes(StandardCharsets.US_ASCII);
      if (Files.exists(file)
          && !Place.linesOf(file).stream().limit(1).toList().contains(JavaSource.HEADING)) {
        throw place.error(
            "an import did not write this file, so none will replace it; move it, or choose another --package");
      }
      if (!Files.exists(file) || !Arrays.equals(place.read(file), bytes)) {
        changed.put(file, bytes);
      }
    }
    for (Path file : changed.keySet()) {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
    }
    for (Map.Entry<Path, byte[]> entry : changed.entrySet()) {
      Path draft = entry.getKey().resolveSibling("." + UUID.randomUUID() + ".tmp");
      try {
        Files.move(
            Files.write(draft, entry.getValue()), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    }
    return sources.size();
  }
}
