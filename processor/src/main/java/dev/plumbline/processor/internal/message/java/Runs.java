package dev.plumbline.processor.internal.message.java;

import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds runs of plain numbers among a record's steps. An encoder writes those at their indices and
 * moves the buffer's position once, where each relative write would test and store it. Reading that
 * way measured slower.
 */
final class Runs {
  private Runs() {}

  /** The steps in order: each run together, and every other step alone. */
  static List<List<WireStep>> of(List<WireStep> steps) {
    List<List<WireStep>> runs = new ArrayList<>();
    boolean open = false;
    for (WireStep step : steps) {
      boolean plain =
          step instanceof WireStep.Member member
              && member.content() instanceof WireStep.Value value
              && value.padding().isEmpty()
              && value.shape().slot().isCType();
      if (!(plain && open)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(step);
      open = plain;
    }
    return runs;
  }
}
