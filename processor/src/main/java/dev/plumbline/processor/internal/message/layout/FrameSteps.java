package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** Inserts a frame's length and checksum among the other steps of a message, at their offsets. */
final class FrameSteps {
  private final FrameLayout frame;
  private final TreeMap<Long, WireStep.Computed> waiting = new TreeMap<>();
  private long offset;
  private boolean fixed = true;

  private FrameSteps(FrameLayout frame) {
    this.frame = frame;
  }

  /** The steps of a whole message, of which the last is the body. The prefix includes the sync. */
  static List<WireStep> around(FrameLayout frame, String prefix, WireStep.Group body) {
    return new FrameSteps(frame).steps(prefix, body);
  }

  private List<WireStep> steps(String prefix, WireStep.Group body) {
    String name = body.shape().type().toString();
    FrameLayout.Length length = frame.length();
    FrameLayout.Checksum checksum = frame.checksum();
    if (length != null) {
      await(length.offset(), new WireStep.Computed(false, length.size()), name);
    }
    if (checksum != null && checksum.offset() != FrameLayout.END) {
      await(checksum.offset(), new WireStep.Computed(true, checksum.algorithm().size()), name);
    }
    List<WireStep> all = new ArrayList<>();
    for (int from = 0; from < prefix.length(); ) {
      insertDue(all);
      Long next = waiting.higherKey(offset);
      int to =
          (int) Math.min(prefix.length(), next == null ? Long.MAX_VALUE : from + next - offset);
      add(all, new WireStep.Constant(prefix.substring(from, to), WireStep.Constant.Role.PREFIX));
      from = to;
    }
    insertDue(all);
    List<WireStep> inner = new ArrayList<>();
    for (WireStep step : body.steps()) {
      add(inner, step);
      insertDue(inner);
    }
    if (!waiting.isEmpty()) {
      throw misplaced(waiting.firstKey(), waiting.firstEntry().getValue(), name);
    }
    if (checksum != null && checksum.offset() == FrameLayout.END) {
      inner.add(new WireStep.Computed(true, checksum.algorithm().size()));
    }
    if (!frame.suffix().isEmpty()) {
      inner.add(new WireStep.Constant(frame.suffix(), WireStep.Constant.Role.SUFFIX));
    }
    all.add(new WireStep.Group(body.path(), body.shape(), List.copyOf(inner)));
    return List.copyOf(all);
  }

  private void await(long at, WireStep.Computed step, String name) {
    if (at < frame.sync().length() || waiting.put(at, step) != null) {
      throw misplaced(at, step, name);
    }
  }

  private void insertDue(List<WireStep> steps) {
    while (fixed && waiting.containsKey(offset)) {
      add(steps, Objects.requireNonNull(waiting.remove(offset)));
    }
  }

  private void add(List<WireStep> steps, WireStep step) {
    steps.add(step);
    offset += Sizes.least(step);
    fixed &= Sizes.isFixed(step);
  }

  private static Refusal misplaced(long at, WireStep.Computed step, String name) {
    return new Refusal(
        Key.MESSAGE_LAYOUT,
        "the @WireFraming of %s puts its %s at byte %s, which is not between two of its parts"
            .formatted(name, step.noun(), at),
        "correct '"
            + step.noun()
            + "At': it must follow the sync bytes, and be in or after the prefix or after a field of the record, at an offset that never varies");
  }
}
