package dev.plumbline.checker.internal.report;

import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Puts a finding's evidence into words: "in deg because of this name; stored here; needs rad". */
public final class Steps {
  /** One place in the chain. */
  public record Step(SourcePosition position, String text) {}

  private Steps() {}

  /** From where the value got its tags, through the finding's place, to where the need arises. */
  static List<Step> of(Mismatch mismatch, SourcePosition finding) {
    String found = Messages.name(mismatch.facet(), mismatch.found());
    String needed = Messages.name(mismatch.facet(), mismatch.needed());
    List<Step> steps = steps(mismatch.evidenceOf(mismatch.found()).chain());
    steps.add(new Step(finding, found + " meets " + needed + " here"));
    List<Step> need = steps(mismatch.evidenceOf(mismatch.needed()).chain());
    Collections.reverse(need);
    steps.addAll(need);
    return steps.stream().distinct().toList();
  }

  private static List<Step> steps(List<Clue> chain) {
    List<Step> steps = new ArrayList<>();
    for (Clue clue : chain) {
      SourcePosition position = clue.position();
      if (position != null) {
        steps.add(new Step(position, describe(clue)));
      }
    }
    return steps;
  }

  private static String describe(Clue clue) {
    String subject = "'" + clue.subject() + "'";
    return switch (clue.source()) {
      case ANNOTATION, PROPOSAL -> subject + " is tagged here";
      case STUB -> subject + " is tagged in a stub";
      case LIBRARY -> subject + " has its library's tag";
      case ARRIVAL, CALLERS -> subject + " gets " + clue.tag() + " here";
      case DEMAND -> subject + " is used as " + clue.tag() + " here";
      case CONVENTION, NAME, COMMENT, TEXT, NUMBER -> reading(clue);
    };
  }

  private static String reading(Clue clue) {
    String from =
        switch (clue.source()) {
          case NAME -> "the name";
          case COMMENT -> "the comment on";
          case TEXT -> "the text";
          case NUMBER -> "the size of";
          case ARRIVAL, CALLERS -> "the values of";
          case DEMAND -> "the uses of";
          default -> "the usual use of";
        };
    return clue.tag() + " from " + from + " '" + clue.subject() + "'";
  }

  /** One line with the guesses that a mismatch rests on. */
  static String summary(Mismatch mismatch) {
    List<Clue> guesses = mismatch.evidence().guesses();
    boolean names = guesses.stream().anyMatch(clue -> clue.source() == Clue.Source.NAME);
    return guesses.stream()
        .map(Steps::reading)
        .collect(
            Collectors.joining(
                ", ",
                "read ",
                names
                    ? "; if a name is wrong, change it or add a tag"
                    : "; if that is wrong, add a tag"));
  }
}
