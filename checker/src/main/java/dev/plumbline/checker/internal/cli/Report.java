package dev.plumbline.checker.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a check, in a fixed order.
 *
 * @param files how many source files were found
 * @param checked how many of them the checker went through
 * @param partly how many of the checked ones hold code that it could not follow
 * @param javaErrors how many errors javac found in each file
 */
record Report(
    List<Result> results,
    List<Note> notes,
    int files,
    int checked,
    int partly,
    Coverage coverage,
    Map<String, Integer> javaErrors) {
  Report {
    results =
        results.stream()
            .distinct()
            .sorted(
                Comparator.comparing(
                    Result::location,
                    Comparator.comparing(Location::name)
                        .thenComparingInt(Location::line)
                        .thenComparingInt(Location::column)))
            .toList();
    notes = notes.stream().distinct().sorted(Comparator.comparing(Note::cause)).toList();
  }

  Report withResults(List<Result> fewer) {
    return new Report(fewer, notes, files, checked, partly, coverage, javaErrors);
  }

  long errors() {
    return results.stream().filter(Result::isError).count();
  }

  boolean isComplete() {
    return checked == files && partly == 0 && notes.stream().noneMatch(n -> n.cause().isGap);
  }
}
