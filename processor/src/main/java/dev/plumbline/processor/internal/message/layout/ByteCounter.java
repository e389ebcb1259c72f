package dev.plumbline.processor.internal.message.layout;

/**
 * The base of visitors that add up sizes. It handles the steps whose size never varies.
 *
 * @param <P> as for {@link WireStep.Visitor}
 */
public abstract class ByteCounter<P> implements WireStep.Visitor<P> {
  protected long bytes;

  @Override
  public void constant(WireStep.Constant step, P argument) {
    bytes += step.bytes().length();
  }

  @Override
  public void reserved(WireStep.Reserved step, P argument) {
    bytes += step.size();
  }

  @Override
  public void computed(WireStep.Computed step, P argument) {
    bytes += step.size();
  }

  @Override
  public void presence(WireStep.Presence step, P argument) {
    bytes += step.slot().size();
    visit(step.steps(), argument);
  }

  @Override
  public void word(WireStep.Word step, P argument) {
    bytes += step.slot().size();
  }

  @Override
  public void member(WireStep.Member step, P argument) {
    step.content().accept(this, argument);
  }

  @Override
  public void value(WireStep.Value step, P argument) {
    visit(step.padding(), argument);
    bytes += step.shape().slot().size();
  }

  @Override
  public void count(WireStep.Count step, P argument) {
    visit(step.padding(), argument);
    bytes += step.slot() == null ? 0 : step.slot().size();
  }
}
