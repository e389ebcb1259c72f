package dev.plumbline.checker.internal.sources.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The shipped {@code .tags} files. {@code index.txt} says which to read for a class. */
final class TagFiles {
  /** For each file that has not been read, the starts of the class names that it covers. */
  private final Map<String, List<String>> unread = new LinkedHashMap<>();

  private final Map<String, List<TagLine>> linesByClass = new HashMap<>();

  TagFiles() {
    for (String line : read("index.txt")) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> words = List.of(line.strip().split(" ", -1));
        unread.put(words.get(0), words.subList(1, words.size()));
      }
    }
  }

  List<TagLine> linesOf(String className) {
    for (Iterator<Map.Entry<String, List<String>>> files = unread.entrySet().iterator();
        files.hasNext(); ) {
      Map.Entry<String, List<String>> file = files.next();
      for (String start : file.getValue()) {
        if (className.startsWith(start)
            || (start.startsWith("*") && ("." + className).contains(start.substring(1)))) {
          parse(file.getKey(), read(file.getKey()), linesByClass);
          files.remove();
          break;
        }
      }
    }
    List<TagLine> lines = linesByClass.get(className);
    // A file that users copy is listed under "*" in place of a package.
    return lines != null || className.startsWith("java.")
        ? Objects.requireNonNullElse(lines, List.of())
        : linesByClass.getOrDefault("*." + withoutPackage(className), List.of());
  }

  /** The full name of a class that a line names, which need not be in the line's own package. */
  String resolve(String name, TagLine line, String owner) {
    String inPackage = owner.replaceFirst("(^|(?<=\\.))[A-Z].*", "") + name;
    if (Character.isLowerCase(name.charAt(0)) || !linesOf(inPackage).isEmpty()) {
      return Character.isLowerCase(name.charAt(0)) ? name : inPackage;
    }
    return linesByClass.entrySet().stream()
        .filter(
            entry ->
                withoutPackage(entry.getKey()).equals(name)
                    && entry.getValue().stream().anyMatch(each -> each.file().equals(line.file())))
        .map(Map.Entry::getKey)
        .min(
            Comparator.comparingInt(
                    (String each) -> -Arrays.mismatch(each.toCharArray(), owner.toCharArray()))
                .thenComparing(Comparator.naturalOrder()))
        .orElse(inPackage);
  }

  /** The name from its first part that starts with a capital, or else its last part. */
  private static String withoutPackage(String className) {
    int start = 0;
    for (int dot = className.indexOf('.');
        dot > start && (className.charAt(start) < 'A' || className.charAt(start) > 'Z');
        dot = className.indexOf('.', start)) {
      start = dot + 1;
    }
    return className.substring(start);
  }

  /** Files each line under the classes of its heading. Its tags are parsed when they are used. */
  static void parse(String file, List<String> text, Map<String, List<TagLine>> linesByClass) {
    String[] packages = {""};
    List<List<TagLine>> owners = new ArrayList<>();
    for (int i = 0; i < text.size(); i++) {
      String line = text.get(i).strip();
      if (line.startsWith("package ")) {
        packages = line.substring("package ".length()).split(" ", -1);
      } else if (line.startsWith("[") && line.endsWith("]")) {
        owners.clear();
        for (String name : line.substring(1, line.length() - 1).split(" ", -1)) {
          for (String prefix : packages) {
            String owner = prefix.isEmpty() ? name : prefix + "." + name;
            linesByClass.putIfAbsent(owner, new ArrayList<>());
            owners.add(Objects.requireNonNull(linesByClass.get(owner)));
          }
        }
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        TagLine entry = new TagLine(file, i + 1, " " + line);
        if (owners.isEmpty() || line.indexOf('|') < 0) {
          throw entry.error("expected [classes], or members | tags under such a heading");
        }
        for (List<TagLine> owner : owners) {
          owner.add(entry);
        }
      }
    }
  }

  static List<String> read(String file) {
    try (InputStream in = TagFiles.class.getResourceAsStream(file)) {
      byte[] bytes = Objects.requireNonNull(in, file + " is not in the jar").readAllBytes();
      return List.of(new String(bytes, StandardCharsets.UTF_8).split("\n", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
