package dev.plumbline.processor.internal.pack.diff;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One difference, and what follows from it. It is compatible until it is said to break somebody.
 */
final class Change {
  private final String text;
  private final boolean prose;
  private final Map<Party, String> broken = new EnumMap<>(Party.class);
  private final List<String> notes = new ArrayList<>();

  Change(String text, boolean prose) {
    this.text = text;
    this.prose = prose;
  }

  /** The consequence may be empty, if the change speaks for itself. */
  void breaks(Party party, String consequence) {
    broken.putIfAbsent(party, consequence);
  }

  void breaks(List<Party> parties, String consequence) {
    parties.forEach(party -> breaks(party, consequence));
  }

  /** Adds a consequence that breaks nobody. */
  void note(String consequence) {
    notes.add(consequence);
  }

  boolean isProse() {
    return prose;
  }

  Set<Party> parties() {
    return broken.keySet();
  }

  /** What changed, and then a line for each consequence. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add((broken.isEmpty() ? "  compatible  " : "  BREAKING    ") + text);
    String indent = " ".repeat(16);
    Map<String, List<String>> sufferers = new LinkedHashMap<>();
    broken.forEach(
        (party, how) ->
            sufferers.computeIfAbsent(how, unused -> new ArrayList<>()).add(party.toString()));
    sufferers.forEach(
        (how, who) ->
            lines.add(
                indent
                    + "breaks "
                    + String.join(", and ", who)
                    + (how.isEmpty() ? "" : ": " + how)));

    notes.forEach(note -> lines.add(indent + note));
    return lines;
  }
}
