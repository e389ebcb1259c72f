package dev.plumbline.checker.internal.tags;

import dev.plumbline.checker.internal.tags.Clue.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Where a tag came from. A conflict counts by the stronger of its two sides. */
public final class Evidence {
  private enum Strength {
    LIBRARY,
    UNWRITTEN,
    WRITTEN
  }

  /** Shipped with the checker. These never conflict among themselves outside strict code. */
  public static final Evidence LIBRARY = new Evidence(Strength.LIBRARY, List.of());

  /** Written as an annotation. */
  public static final Evidence WRITTEN = new Evidence(Strength.WRITTEN, List.of());

  /** A message lists no more clues than this for one value. */
  private static final int MAX_CLUES = 5;

  private final Strength strength;
  private final List<Clue> clues;

  private Evidence(Strength strength, List<Clue> clues) {
    this.strength = strength;
    this.clues = clues;
  }

  public static Evidence of(Clue clue) {
    boolean written =
        clue.source() == Source.ANNOTATION
            || clue.source() == Source.STUB
            || clue.source() == Source.PROPOSAL;
    return new Evidence(written ? Strength.WRITTEN : Strength.UNWRITTEN, List.of(clue));
  }

  public List<Clue> clues() {
    return clues;
  }

  /** The clues that are guesses, such as names. */
  public List<Clue> guesses() {
    return clues.stream().filter(clue -> clue.source().isGuess()).toList();
  }

  /** Every clue, each after those that it was inferred from. */
  public List<Clue> chain() {
    List<Clue> chain = new ArrayList<>();
    for (Clue clue : clues) {
      Evidence cause = clue.cause();
      if (cause != null) {
        // One line of reasons is enough to follow, and all of them could be very many.
        chain.addAll(
            new Evidence(cause.strength, cause.clues.subList(0, Math.min(1, cause.clues.size())))
                .chain());
      }
      chain.add(clue);
    }
    return chain;
  }

  /**
   * Whether it rests on what a value is used for, which says what should arrive and not what does.
   */
  public boolean isFromDemand() {
    return clues.stream().anyMatch(clue -> clue.source() == Source.DEMAND);
  }

  public boolean isLibrary() {
    return strength == Strength.LIBRARY;
  }

  public boolean isWritten() {
    return strength == Strength.WRITTEN;
  }

  /** Both together: this very object if the other adds nothing, so that loops settle. */
  public Evidence or(Evidence other) {
    boolean stronger = other.strength.compareTo(strength) > 0;
    if (clues.isEmpty() && stronger) {
      return other;
    }
    List<Clue> both = clues;
    for (Clue clue : other.clues) {
      if (both.size() < MAX_CLUES && isNews(clue, both)) {
        both = new ArrayList<>(both);
        both.add(clue);
      }
    }
    return stronger || both.size() > clues.size()
        ? new Evidence(stronger ? other.strength : strength, both)
        : this;
  }

  /** Any guess may be the wrong one, so each is kept. One clue that is certain is enough. */
  private static boolean isNews(Clue clue, List<Clue> known) {
    for (Clue each : known) {
      if (clue.source().isGuess()
          ? each.subject().equals(clue.subject())
              && each.tag().equals(clue.tag())
              && (clue.source() != Source.PROPOSAL
                  || Objects.equals(each.position(), clue.position()))
          : !each.source().isGuess()) {
        return false;
      }
    }
    return true;
  }
}
