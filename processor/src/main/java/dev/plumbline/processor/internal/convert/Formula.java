package dev.plumbline.processor.internal.convert;

import dev.plumbline.model.Factor;
import dev.plumbline.model.Ratio;
import dev.plumbline.model.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * Exact arithmetic: {@code value * factor + offset}, plus leap seconds where they apply.
 *
 * @param factor negative between opposite directions
 * @param offset in the target's unit
 * @param leap the leap seconds, if just one of two clocks counts them
 */
public record Formula(Factor factor, Ratio offset, @Nullable Leap leap) {
  public static final Formula IDENTITY = new Formula(Factor.ONE, Ratio.ZERO, null);

  /**
   * The term for TAI − UTC, looked up at the source's instant.
   *
   * @param clock the source's clock
   * @param tick the source's unit, in seconds
   * @param weight what each second of TAI − UTC adds, in the target's unit
   */
  public record Leap(TimeScale clock, Ratio tick, Ratio weight) {}

  public boolean isIdentity() {
    return factor.isOne() && !shifts();
  }

  /** Whether anything is added. */
  public boolean shifts() {
    return !offset.isZero() || leap != null;
  }

  public Ratio leapWeight() {
    return leap == null ? Ratio.ZERO : leap.weight();
  }

  Formula negate() {
    return new Formula(
        new Factor(factor.ratio().negate(), factor.piPower()),
        offset.negate(),
        leap == null ? null : new Leap(leap.clock(), leap.tick(), leap.weight().negate()));
  }
}
