package dev.plumbline.checker.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The mistakes found so far. A loop may find one again on each pass; it is kept once. */
public final class Findings {
  private final List<Finding> found = new ArrayList<>();

  private final Messages messages;

  private final Quoter quoter;

  public Findings(Quoter quoter) {
    this.quoter = quoter;
    messages = new Messages(quoter);
  }

  /** Makes findings about the file that these are in. */
  public Messages messages() {
    return messages;
  }

  /** Whether the file that these are in has a word, or might have. */
  public boolean fileMentions(String word) {
    return quoter.source().isEmpty() || quoter.source().contains(word);
  }

  public void add(Finding finding) {
    found.add(finding);
  }

  /** A point to go back to with {@link #retractUntagged}. */
  public int mark() {
    return found.size();
  }

  /** Takes out the findings that were added after a mark. */
  public List<Finding> removeSince(int mark) {
    List<Finding> since = found.subList(mark, found.size());
    List<Finding> removed = since.isEmpty() ? List.of() : new ArrayList<>(since);
    since.clear();
    return removed;
  }

  /** Withdraws complaints that a value has no unit, since a loop has yet to bring it one. */
  public void retractUntagged(int mark) {
    found.subList(mark, found.size()).removeIf(Finding::isUntagged);
  }

  /** Takes out all the findings; see {@link #distinct}. */
  public List<Finding> drain() {
    return distinct(removeSince(0));
  }

  /** Findings in the order of the source, with each key once at a position. */
  public static List<Finding> distinct(List<Finding> findings) {
    List<Finding> distinct = new ArrayList<>();
    Set<String> positions = new HashSet<>();
    for (Finding finding : findings) {
      if (positions.add(
          finding.position() + finding.key() + (finding.remedy() instanceof Remedy.Guess))) {
        distinct.add(finding);
      }
    }
    if (distinct.size() > 1) {
      distinct.sort((a, b) -> Integer.compare(a.position(), b.position()));
    }
    return distinct;
  }
}
