package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.ByteCounter;
import dev.plumbline.processor.internal.message.layout.Sizes;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.ArrayList;
import java.util.List;

/** Writes the most bytes that a step takes, as a C constant expression of the capacities. */
final class MaxSize extends ByteCounter<CNames> {
  private final List<String> terms = new ArrayList<>();

  static String of(List<WireStep> steps, CNames names) {
    MaxSize size = new MaxSize();
    size.visit(steps, names);
    if (size.bytes > 0 || size.terms.isEmpty()) {
      size.terms.add(0, Long.toString(size.bytes));
    }
    return String.join(" + ", size.terms);
  }

  @Override
  public void padding(WireStep.Padding step, CNames names) {
    bytes += step.multiple() - 1;
  }

  @Override
  public void group(WireStep.Group step, CNames names) {
    visit(step.steps(), names);
  }

  @Override
  public void optional(WireStep.Optional step, CNames names) {
    step.content().accept(this, names);
  }

  @Override
  public void text(WireStep.Text step, CNames names) {
    count(step.count(), names);
    bytes += step.count().isFixed() ? step.count().extent().max() : step.endsWithNul() ? 1 : 0;
    if (!step.count().isFixed()) {
      terms.add("(" + names.capacity(step.path()) + ")");
    }
  }

  @Override
  public void loop(WireStep.Loop step, CNames names) {
    WireStep.Count count = step.count();
    count(count, names);
    visit(step.padding(), names);
    String each = of(List.of(step.element()), names);
    // The product is a long, since an int may have only 16 bits.
    if (count.isFixed() && Sizes.isFixed(step.element())) {
      bytes += count.extent().max() * count.leastEach();
    } else if (count.isFixed()) {
      terms.add("%sL * (%s)".formatted(count.extent().max(), each));
    } else {
      String factor = Sizes.isFixed(step.element()) ? each + "L" : "1L * (" + each + ")";
      terms.add("%s * (%s)".formatted(factor, names.capacity(step.path())));
    }
  }
}
