package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.fix.AtomicFiles;
import dev.plumbline.checker.internal.fix.Diffs;
import dev.plumbline.checker.internal.fix.Edit;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Edits a tree in memory until nothing is left to edit, so that a second run changes nothing. Each
 * new version is checked, and a file whose edits make it worse keeps its last good version.
 */
final class Rewrite {
  private static final int MAX_PASSES = 12;

  /**
   * A check of the tree, and the edits that it suggests.
   *
   * @param edits by the name of the file
   * @param places how many findings or declarations each file's edits deal with
   */
  record Pass(Report report, Map<String, List<Edit>> edits, Map<String, Integer> places) {}

  /** Checks a tree and suggests edits. */
  interface Planner {
    Pass plan(LoadedTree tree) throws IOException;
  }

  private final LoadedTree original;
  private final Output console;
  private final Map<String, Source> changed = new TreeMap<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final Set<String> frozen = new HashSet<>();
  private boolean complete = true;

  Rewrite(LoadedTree original, Output console) {
    this.original = original;
    this.console = console;
  }

  /** Makes the edits in memory, and returns the check of the last version. */
  Report run(Planner planner) throws IOException {
    Pass pass = planner.plan(original);
    for (int count = 0; count < MAX_PASSES; count++) {
      LoadedTree tree = original.with(changed);
      Map<String, Source> edited = apply(tree, pass.edits());
      if (edited.isEmpty()) {
        break;
      }
      Pass next = planner.plan(tree.with(edited));
      Set<String> broken = worsened(pass.report(), next.report());
      if (broken.isEmpty()) {
        changed.putAll(edited);
        pass.places()
            .forEach(
                (name, number) ->
                    places.merge(name, edited.containsKey(name) ? number : 0, Integer::sum));
        pass = next;
        continue;
      }
      // If only other files broke, there is no telling which edit did it.
      boolean located = !Collections.disjoint(broken, edited.keySet());
      for (Source source : edited.values()) {
        if (!located || broken.contains(source.getName())) {
          leaveAlone(
              source,
              "its edits would break the compilation of "
                  + (located ? "it" : broken.iterator().next()));
        }
      }
    }
    return pass.report();
  }

  private Map<String, Source> apply(LoadedTree tree, Map<String, List<Edit>> edits) {
    Map<String, Source> edited = new TreeMap<>();
    for (Source source : tree.sources()) {
      List<Edit> own =
          frozen.contains(source.getName())
              ? List.of()
              : edits.getOrDefault(source.getName(), List.of());
      Source result = own.isEmpty() ? null : source.edited(own);
      if (result != null) {
        edited.put(source.getName(), result);
      } else if (!own.isEmpty()) {
        leaveAlone(source, "its encoding cannot take the edits without other changes");
      }
    }
    return edited;
  }

  /** The files with more errors than before, whether javac's or the checker's. */
  private static Set<String> worsened(Report before, Report after) {
    Map<String, Long> was = errorsByFile(before);
    Set<String> names = new TreeSet<>();
    errorsByFile(after)
        .forEach(
            (name, errors) -> {
              if (errors > was.getOrDefault(name, 0L)) {
                names.add(name);
              }
            });
    return names;
  }

  private static Map<String, Long> errorsByFile(Report report) {
    Map<String, Long> errors = new HashMap<>();
    report.javaErrors().forEach((name, count) -> errors.put(name, (long) count << 16));
    report.results().stream()
        .filter(Result::isError)
        .forEach(result -> errors.merge(result.source().getName(), 1L, Long::sum));
    return errors;
  }

  private void leaveAlone(Source source, String reason) {
    frozen.add(source.getName());
    complete = false;
    console.say(source.file() + ": left alone: " + reason);
  }

  /** Writes the changed files, or prints their diff. */
  void finish(boolean write) throws IOException {
    console.progress().clear();
    for (Source source : original.sources()) {
      Source result = changed.get(source.getName());
      try {
        if (result != null && write) {
          AtomicFiles.replace(source.path(), source.bytes(), result.bytes());
        } else if (result != null) {
          byte[] diff =
              Diffs.between(
                  original.base().relativize(source.toUri()).getPath(),
                  source.bytes(),
                  result.bytes());
          if (diff == null) {
            throw new IOException("a diff cannot hold UTF-16 text; use --write");
          }
          console.out().write(diff);
        }
      } catch (IOException e) {
        changed.remove(source.getName());
        leaveAlone(
            source,
            e.getClass() == IOException.class ? String.valueOf(e.getMessage()) : e.toString());
      }
    }
  }

  /** How much was edited, as "3 places in 2 files". */
  String extent(String noun) {
    return TextReport.count(
            changed.keySet().stream().mapToInt(name -> places.getOrDefault(name, 0)).sum(), noun)
        + " in "
        + TextReport.count(changed.size(), "file");
  }

  int exitCode(Report report) {
    return complete && report.checked() > 0 ? ExitCode.CLEAN : ExitCode.NOT_CHECKED;
  }
}
