package dev.plumbline.processor.internal.message.layout;

/** Measures the shortest form of a step, either as it is written or as a reader may accept it. */
public final class Sizes extends ByteCounter<Boolean> {
  /** More than any format allows, and small enough that sums and products of it stay longs. */
  private static final long HUGE = 1L << 31;

  private boolean fixed = true;
  private boolean padded;

  private Sizes(WireStep step, long start, boolean asWritten) {
    bytes = start;
    step.accept(this, asWritten);
  }

  /** Whether every value takes the same bytes, given where it starts. */
  public static boolean isFixed(WireStep step) {
    return new Sizes(step, 0, false).fixed;
  }

  /** The fewest bytes that a reader accepts, wherever they start. */
  public static long least(WireStep step) {
    return new Sizes(step, 0, false).bytes;
  }

  /** Where the shortest value ends, if it is written at an offset from the body's start. */
  public static long end(WireStep step, long start) {
    return new Sizes(step, start, true).bytes;
  }

  @Override
  public void padding(WireStep.Padding step, Boolean asWritten) {
    bytes += asWritten ? step.sizeAt(bytes) : 0;
    padded = asWritten;
  }

  @Override
  public void group(WireStep.Group step, Boolean asWritten) {
    visit(step.steps(), asWritten);
  }

  @Override
  public void optional(WireStep.Optional step, Boolean asWritten) {
    fixed = false;
  }

  @Override
  public void text(WireStep.Text step, Boolean asWritten) {
    count(step.count(), asWritten);
    fixed &= step.count().isFixed();
    if (step.count().isFixed()) {
      bytes += step.count().extent().max();
    } else if (step.endsWithNul() && (asWritten || step.count().nul() == 0)) {
      // A reader accepts a CDR string with the count 0, and so without its NUL.
      bytes++;
    }
  }

  @Override
  public void loop(WireStep.Loop step, Boolean asWritten) {
    count(step.count(), asWritten);
    fixed &= step.count().isFixed();
    if (step.count().isFixed()) {
      visit(step.padding(), asWritten);
      long start = bytes;
      step.element().accept(this, asWritten);
      // Only the first element's padding depends on where the array starts.
      long stride = padded ? end(step.element(), bytes) - bytes : bytes - start;
      bytes += Math.min(HUGE, Math.min(HUGE, stride) * (step.count().extent().max() - 1));
    }
  }
}
