package dev.plumbline.checker.internal.declared;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The shipped {@code .tags} files. A library's is read when one of its classes is first met. */
final class Tables {
  private final Set<String> loaded = new HashSet<>();
  private final Map<String, List<String>> linesByClass = new HashMap<>();

  Tables() {
    load("library.tags");
  }

  /** The lines about a class, each with a space in front. */
  List<String> linesOf(String className) {
    if (className.startsWith("edu.wpi.first.") || className.startsWith("org.wpilib.")) {
      load("wpilib.tags");
    } else if (className.startsWith("org.joml.")) {
      load("joml.tags");
    } else if (className.startsWith("net.sf.geo")) {
      // Cut short, because the all-in-one jar relocates any string that names the whole package.
      load("geographiclib.tags");
    }
    return linesByClass.getOrDefault(className, List.of());
  }

  private void load(String table) {
    if (!loaded.add(table)) {
      return;
    }
    String[] prefixes = {""};
    List<List<String>> owners = new ArrayList<>();
    for (String line : read(table).split("\n", -1)) {
      line = line.strip();
      if (line.startsWith("package ")) {
        prefixes = line.substring("package ".length()).split(" ", -1);
      } else if (line.startsWith("[")) {
        owners.clear();
        for (String name : line.substring(1, line.length() - 1).split(" ", -1)) {
          for (String prefix : prefixes) {
            String owner = prefix.isEmpty() ? name : prefix + "." + name;
            linesByClass.putIfAbsent(owner, new ArrayList<>());
            owners.add(Objects.requireNonNull(linesByClass.get(owner)));
          }
        }
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String padded = " " + line;
        for (List<String> owner : owners) {
          owner.add(padded);
        }
      }
    }
  }

  private static String read(String table) {
    try (InputStream in = Tables.class.getResourceAsStream(table)) {
      byte[] bytes = Objects.requireNonNull(in, table + " is not in the jar").readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
