package dev.plumbline.checker.internal.cli;

import java.util.Comparator;
import java.util.List;

/**
 * The outcome of a check, in a fixed order.
 *
 * @param files how many source files were found
 * @param checked how many of them the checker went through
 * @param partly how many of the checked ones hold code that it could not follow
 */
record Report(
    List<Result> results, List<Note> notes, int files, int checked, int partly, Coverage coverage) {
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

  long errors() {
    return results.stream().filter(Result::isError).count();
  }

  boolean isComplete() {
    return checked == files && partly == 0 && notes.stream().noneMatch(n -> n.cause().isGap);
  }
}
