package dev.plumbline.processor.internal.adapter;

import dev.plumbline.processor.internal.convert.Conversion;
import java.util.List;

/** How one method makes its result. */
sealed interface MethodPlan {
  AdapterMethod method();

  /** The parameter is converted as a whole. */
  record Whole(AdapterMethod method, Conversion conversion) implements MethodPlan {}

  /** A record is built, with one step for each of its components. */
  record ByComponent(AdapterMethod method, List<Step> steps) implements MethodPlan {}

  /** The source's component {@code from} becomes the target's component {@code to}. */
  record Step(String from, String to, Conversion conversion) {}
}
