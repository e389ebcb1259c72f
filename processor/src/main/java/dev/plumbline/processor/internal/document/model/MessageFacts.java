package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.Sizes;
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
    return layout.bodyOffset() + end(layout.body(), 0);
  }

  /** As {@link Sizes#end}, but with the NUL that a sender puts in even an empty CDR string. */
  private long end(Shape shape, long start) {
    Format format = layout.format();
    if (!format.aligns() || Sizes.isFixed(shape)) {
      return Sizes.end(shape, start, format);
    }
    if (shape instanceof Shape.Struct struct) {
      long at = start;
      for (Field field : struct.fields()) {
        at = end(field.shape(), at);
      }
      return at;
    }
    if (shape instanceof Shape.Sequence array && array.extent() instanceof Extent.Fixed fixed) {
      long first = end(array.element(), start);
      return first + (end(array.element(), first) - first) * (fixed.length() - 1);
    }
    return Sizes.end(shape, start, format) + (shape instanceof Shape.Text ? 1 : 0);
  }
}
