package dev.plumbline.processor.internal.message.java;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Shape;
import java.util.function.IntConsumer;

/** Follows what is known of a CDR position, so that code pads only where padding can be needed. */
final class Alignment {
  private final boolean aligns;

  /** A power of two that the position is a multiple of. */
  private int known = 8;

  Alignment(Format format) {
    this.aligns = format.aligns();
  }

  /** Passes a number, and first calls {@code pad} with its size if it may be misaligned. */
  void number(int size, IntConsumer pad) {
    if (aligns && known < size) {
      pad.accept(size);
    }
    known = size;
  }

  /** Passes bytes of any length. */
  void forget() {
    known = 1;
  }

  /**
   * Passes a loop over a sequence. Numbers are padded once, ahead of the loop, though only if there
   * are any.
   */
  void loop(Shape.Sequence sequence, IntConsumer padIfAny, Runnable loop) {
    int before = known;
    if (sequence.element() instanceof Shape.Scalar scalar) {
      number(scalar.slot().size(), padIfAny);
      loop.run();
      known = sequence.extent() instanceof Extent.Fixed ? known : Math.min(known, before);
    } else {
      forget();
      loop.run();
      forget();
    }
  }
}
