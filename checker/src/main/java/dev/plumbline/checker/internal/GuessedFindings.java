package dev.plumbline.checker.internal;

import com.sun.source.tree.LineMap;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Remedy;
import dev.plumbline.checker.internal.tags.Mismatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins the findings of two runs over a class, one without names and one with them. The first run's
 * all stand, so reading names can never hide an error or turn it into a warning.
 */
final class GuessedFindings {
  private GuessedFindings() {}

  /** All of {@code plain}, and what names add to it on other lines, in the order of the source. */
  static List<Finding> merge(List<Finding> plain, List<Finding> named, @Nullable LineMap lines) {
    Set<Long> taken = new HashSet<>();
    for (Finding finding : plain) {
      taken.add(line(finding, lines));
    }
    List<Finding> all = new ArrayList<>(plain);
    for (Finding finding : named) {
      Mismatch mismatch = finding.mismatch();
      boolean adds =
          mismatch == null
              ? finding.isFault()
              : Credibility.of(mismatch, finding.remedy() instanceof Remedy.Swap);
      boolean givesWay =
          finding.remedy() instanceof Remedy.Guess
              && named.stream()
                  .anyMatch(
                      other ->
                          !(other.remedy() instanceof Remedy.Guess)
                              && line(other, lines) == line(finding, lines));
      if (adds && !givesWay && !taken.contains(line(finding, lines))) {
        all.add(finding.asOptional());
      }
    }
    all.sort(Comparator.comparingInt(Finding::position));
    return all;
  }

  private static long line(Finding finding, @Nullable LineMap lines) {
    return lines == null ? finding.position() : lines.getLineNumber(finding.position());
  }
}
