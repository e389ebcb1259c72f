package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Absence;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import java.util.Map;

/** Writes a C program that packs and unpacks on request; {@code driver.c} gives its commands. */
final class Driver {
  private Driver() {}

  static String source(Map<String, MessageLayout> headers) {
    StringBuilder includes = new StringBuilder();
    StringBuilder messages = new StringBuilder();
    StringBuilder table = new StringBuilder();
    headers.forEach(
        (file, layout) -> {
          String prefix = CFiles.names(layout).prefix();
          String envelope =
              layout.format() instanceof Mavlink
                  ? "FRAME"
                  : layout.format() instanceof Format.Jaus ? "PACKET" : "BARE";
          includes.append("#include \"%s\"\n".formatted(file));
          messages.append(
              "static void %1$s_visit(%1$s_t *m) { (void)m; %2$s }\nSERVE(%1$s, %3$s)\n"
                  .formatted(prefix, visit(layout.body(), "(*m)", "i"), envelope));
          table.append(prefix).append("_serve, ");
        });
    return includes
        + Delivery.resource("driver.c").replace("@MESSAGES@", messages).replace("@TABLE@", table);
  }

  private static String visit(Shape shape, String member, String index) {
    if (shape instanceof Shape.IfPresent optional) {
      return optional(optional.present(), optional.absence(), member, index);
    }
    if (shape instanceof Shape.OrUnknown optional) {
      return optional(optional.known(), optional.absence(), member, index);
    }
    if (shape instanceof Shape.Struct struct) {
      StringBuilder code = new StringBuilder();
      for (Field field : struct.fields()) {
        code.append(
            visit(field.shape(), member + "." + CNames.members(struct).get(field.name()), index));
      }
      return code.toString();
    }
    if (shape instanceof Shape.Sequence sequence) {
      boolean fixed = sequence.extent() instanceof Extent.Fixed;
      // Elements beyond the capacity, which pack must refuse, overwrite the first ones.
      String item = "AT(%s, %s)".formatted(member + (fixed ? "" : ".items"), index);
      return (fixed ? "" : "WHOLE(" + member + ".count);")
          + "for (size_t %1$s = 0; %1$s < %2$s; %1$s++) { %3$s }\n"
              .formatted(
                  index,
                  fixed ? sequence.extent().max() : member + ".count",
                  visit(sequence.element(), item, index + "i"));
    }
    if (shape instanceof Shape.Text text) {
      return CMemberType.endsAtNul(text)
          ? "text(%1$s, sizeof %1$s, strlen(%1$s));\n".formatted(member)
          : "%1$s.length = text(%1$s.text, sizeof %1$s.text, %1$s.length);\n".formatted(member);
    }
    boolean real = shape instanceof Shape.Quantity number && !number.primitive().isInteger();
    return (real ? "REAL(" : "WHOLE(") + member + ");\n";
  }

  private static String optional(Shape content, Absence absence, String member, String index) {
    return absence == Absence.NAN
        ? visit(content, member, index)
        : "WHOLE(%1$s.present); if (%1$s.present) { %2$s }"
            .formatted(member, visit(content, member + ".value", index));
  }
}
