package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.message.layout.MessageLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a message.
 *
 * @param layout its plan
 * @param rows in the order of the wire
 * @param example one such message, unless it is too large to show
 */
public record MessageFacts(MessageLayout layout, List<Row> rows, @Nullable WorkedExample example) {
  /** The bytes of the shortest such message, before any that its format lets a sender drop. */
  public long leastSize() {
    return layout.leastSize();
  }
}
