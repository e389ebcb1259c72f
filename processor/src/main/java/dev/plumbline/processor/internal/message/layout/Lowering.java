package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.model.FrameLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns shapes into {@link WireStep}s. This is the one place that decides where CDR pads. */
final class Lowering {
  private final Format format;
  private final int fill;

  /** A power of two that the offset is known to be a multiple of. */
  private int alignment = 8;

  private boolean padsAfterCount;

  /** A lowering that is only for measuring. */
  Lowering(Format format) {
    this(format, 0);
  }

  Lowering(Format format, int fill) {
    this.format = format;
    this.fill = fill;
  }

  MessageLayout.Steps message(
      String prefix,
      boolean bigEndian,
      Shape.Struct shape,
      int reserved,
      @Nullable FrameLayout frame) {
    WireStep.Group body = body(shape, reserved);
    List<WireStep> steps = List.of(body);
    if (frame != null) {
      steps = FrameSteps.around(frame, prefix, body);
    } else if (format.aligns()) {
      steps =
          List.of(
              new WireStep.Constant(
                  bigEndian ? "\0\0\0\0" : "\0\1\0\0", WireStep.Constant.Role.CDR_HEADER),
              body);
    } else if (!prefix.isEmpty()) {
      steps = List.of(new WireStep.Constant(prefix, WireStep.Constant.Role.PREFIX), body);
    }
    return new MessageLayout.Steps(
        steps, (WireStep.Group) steps.get(steps.size() - 1), padsAfterCount);
  }

  /** A message's record, and the bytes that are reserved after it. */
  WireStep.Group body(Shape.Struct shape, int reserved) {
    List<WireStep> steps = new ArrayList<>(group(shape, "").steps());
    if (reserved > 0) {
      steps.add(new WireStep.Reserved("", reserved, fill));
    }
    return new WireStep.Group("", shape, steps);
  }

  WireStep lower(Shape shape, String path) {
    if (shape instanceof Shape.Scalar scalar) {
      return new WireStep.Value(path, padding(scalar.slot(), path), scalar);
    }
    if (shape instanceof Shape.Struct struct) {
      return group(struct, path);
    }
    if (shape instanceof Shape.IfPresent optional) {
      return new WireStep.Optional(path, optional, lower(optional.present(), path));
    }
    if (shape instanceof Shape.Sequence sequence) {
      return loop(sequence, path);
    }
    Shape.Text text = (Shape.Text) shape;
    WireStep.Count count = count(text.extent(), format.aligns() ? 1 : 0, 1, path);
    alignment = 1;
    return new WireStep.Text(
        path, text, count, format.aligns() || text.extent() instanceof Extent.Terminated);
  }

  private WireStep.Group group(Shape.Struct struct, String path) {
    List<WireStep> steps = new ArrayList<>();
    if (struct.fields().isEmpty() && format.aligns()) {
      steps.add(new WireStep.Reserved(path, 1, 0));
      alignment = 1;
    }
    Map<String, Shape.IfPresent> optionals = new LinkedHashMap<>();
    List<WireStep.Member> word = new ArrayList<>();
    for (Field field : struct.fields()) {
      String place = Field.path(path, field.name());
      if (field.reserved() > 0) {
        steps.add(new WireStep.Reserved(place, field.reserved(), fill));
      }
      WireStep.Member member = new WireStep.Member(place, field, lower(field.shape(), place));
      if (field.sharesWord()) {
        word.add(member);
      } else if (field.shape() instanceof Shape.Scalar scalar && field.isBitField()) {
        word = new ArrayList<>(List.of(member));
        steps.add(new WireStep.Word(place, WireSlot.of(scalar.slot().type()), word, fill));
      } else {
        steps.add(member);
      }
      if (field.shape() instanceof Shape.IfPresent optional) {
        optionals.put(field.name(), optional);
      }
    }
    WireSlot vector = struct.presence();
    return new WireStep.Group(
        path,
        struct,
        vector == null ? steps : List.of(new WireStep.Presence(path, vector, optionals, steps)));
  }

  private WireStep.Loop loop(Shape.Sequence sequence, String path) {
    // An element is lowered apart, since any other may come before it. Numbers stay aligned.
    Lowering inner = new Lowering(format, fill);
    WireSlot number = sequence.element() instanceof Shape.Scalar scalar ? scalar.slot() : null;
    inner.alignment = number == null ? 1 : number.size();
    WireStep element = inner.lower(sequence.element(), path + "[]");
    WireStep.Count count = count(sequence.extent(), 0, Sizes.least(element), path);
    int ifEmpty = alignment;
    List<WireStep.Padding> padding = number == null ? List.of() : padding(number, path + "[]");
    alignment = number == null ? 1 : count.isFixed() ? alignment : Math.min(alignment, ifEmpty);
    padsAfterCount |= inner.padsAfterCount || (!padding.isEmpty() && !count.isFixed());
    return new WireStep.Loop(path, sequence, count, padding, element);
  }

  private WireStep.Count count(Extent extent, int nul, long leastEach, String path) {
    WireSlot slot = extent instanceof Extent.Counted counted ? counted.count() : null;
    return new WireStep.Count(
        path, slot == null ? List.of() : padding(slot, path), slot, extent, nul, leastEach);
  }

  /** Moves past a number, and returns the padding before it, unless none can ever be needed. */
  private List<WireStep.Padding> padding(WireSlot slot, String path) {
    boolean needed = format.aligns() && alignment < slot.size();
    alignment = slot.size();
    return needed ? List.of(new WireStep.Padding(path, slot.size())) : List.of();
  }
}
