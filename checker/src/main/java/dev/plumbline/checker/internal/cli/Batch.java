package dev.plumbline.checker.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The files of one javac run. A tree needs several runs when it is very large, or when its modules
 * declare the same class: each module must then see its own, or else the nearest.
 *
 * @param declarations every file that declares each type, in the whole tree
 * @param choices the file that stands for each type that is declared more than once
 */
record Batch(
    List<ParsedFile> files,
    Map<String, List<ParsedFile>> declarations,
    Map<String, Source> choices) {

  /** Splits files into runs of about {@code maxCharacters} at most. */
  static List<Batch> plan(List<ParsedFile> all, long maxCharacters) {
    Map<String, List<ParsedFile>> declarations = new LinkedHashMap<>();
    for (ParsedFile file : all) {
      for (String type : file.types()) {
        declarations.computeIfAbsent(type, key -> new ArrayList<>()).add(file);
      }
    }
    Map<String, Map<String, Source>> byRoot = new HashMap<>();
    Map<Map<String, Source>, List<ParsedFile>> groups = new LinkedHashMap<>();
    for (ParsedFile file : all) {
      Map<String, Source> choices =
          byRoot.computeIfAbsent(file.root(), root -> nearest(root, declarations));
      for (String type : file.types()) {
        if (!choices.getOrDefault(type, file.source()).equals(file.source())) {
          choices = new HashMap<>(choices);
          choices.put(type, file.source());
        }
      }
      groups.computeIfAbsent(choices, key -> new ArrayList<>()).add(file);
    }
    List<Batch> batches = new ArrayList<>();
    groups.forEach(
        (choices, files) -> {
          int start = 0;
          long size = 0;
          for (int end = 1; end <= files.size(); end++) {
            size += files.get(end - 1).size();
            if (size >= maxCharacters || end == files.size()) {
              batches.add(new Batch(files.subList(start, end), declarations, choices));
              start = end;
              size = 0;
            }
          }
        });
    return batches;
  }

  private static Map<String, Source> nearest(
      String root, Map<String, List<ParsedFile>> declarations) {
    Comparator<ParsedFile> nearness =
        Comparator.<ParsedFile>comparingInt(file -> sharedFolders(root, file.root()))
            .thenComparingInt(file -> -file.source().getName().length());
    Map<String, Source> choices = new HashMap<>();
    declarations.forEach(
        (type, files) -> {
          if (files.size() > 1) {
            choices.put(type, Collections.max(files, nearness).source());
          }
        });
    return choices;
  }

  private static int sharedFolders(String first, String second) {
    int shared = Arrays.mismatch(first.split("/", -1), second.split("/", -1));
    return shared < 0 ? Integer.MAX_VALUE : shared;
  }

  /** The file that this run takes each of the tree's types from. */
  Map<String, ParsedFile> visible() {
    Map<String, ParsedFile> visible = new LinkedHashMap<>();
    declarations.forEach(
        (type, candidates) -> {
          for (ParsedFile file : candidates) {
            if (choices.getOrDefault(type, file.source()).equals(file.source())) {
              visible.put(type, file);
            }
          }
        });
    return visible;
  }
}
