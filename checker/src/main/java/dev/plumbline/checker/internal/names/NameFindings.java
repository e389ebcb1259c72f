package dev.plumbline.checker.internal.names;

import com.sun.source.tree.LineMap;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.rules.Mismatch;
import dev.plumbline.checker.internal.rules.Origin;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Reading;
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
public final class NameFindings {
  private NameFindings() {}

  /** All of {@code plain}, and what names add to it on other lines, in the order of the source. */
  public static List<Finding> merge(
      List<Finding> plain, List<Finding> named, @Nullable LineMap lines) {
    Set<Long> taken = new HashSet<>();
    for (Finding finding : plain) {
      taken.add(line(finding, lines));
    }
    List<Finding> all = new ArrayList<>(plain);
    for (Finding finding : named) {
      Mismatch mismatch = finding.mismatch();
      boolean adds = mismatch == null ? finding.isFault() : isBelieved(mismatch);
      if (adds && !taken.contains(line(finding, lines))) {
        all.add(finding.asOptional());
      }
    }
    all.sort(Comparator.comparingInt(Finding::position));
    return all;
  }

  private static boolean isBelieved(Mismatch mismatch) {
    Origin origin = mismatch.origin();
    return origin.names().isEmpty() ? !origin.isWritten() : !isSexagesimal(mismatch);
  }

  /** In {@code degrees + minutes / 60} the minutes are of arc. */
  private static boolean isSexagesimal(Mismatch mismatch) {
    Quantity found = mismatch.found().unit();
    Quantity needed = mismatch.needed().unit();
    return found != null && needed != null && (isPartOf(found, needed) || isPartOf(needed, found));
  }

  private static boolean isPartOf(Quantity part, Quantity whole) {
    double ratio = whole.story().factor() / part.story().factor();
    return whole.name().equals("deg")
        && ((part.name().equals("min") && Reading.close(ratio, 60))
            || (part.name().equals("s") && Reading.close(ratio, 3600)));
  }

  private static long line(Finding finding, @Nullable LineMap lines) {
    return lines == null ? finding.position() : lines.getLineNumber(finding.position());
  }
}
