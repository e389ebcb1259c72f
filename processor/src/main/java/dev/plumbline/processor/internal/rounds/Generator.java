package dev.plumbline.processor.internal.rounds;

import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.UnresolvedException;
import java.io.IOException;
import javax.lang.model.element.TypeElement;

/** Writes what one annotated type yields. */
public interface Generator {
  /**
   * Returns false to be called again in the next round. A {@link Refusal} is reported on the type,
   * and an {@link UnresolvedException} makes it wait for other processors' classes.
   */
  boolean generate(TypeElement type, boolean lastRound) throws IOException;
}
