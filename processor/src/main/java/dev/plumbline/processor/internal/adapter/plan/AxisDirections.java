package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says which axis of which frame a number lies along, from its kind or else its name. */
final class AxisDirections {
  private static final List<String> LEVEL = List.of(Kinds.NORTH, Kinds.EAST, Kinds.DOWN);
  private static final List<String> BODY = List.of(Kinds.FORWARD, Kinds.RIGHT, Kinds.DOWN);

  /** A number is {@code sign} times a coordinate, which counts from 0. */
  record Along(String frame, int axis, int sign) {}

  private AxisDirections() {}

  static boolean isDirected(TaggedType type) {
    String kind = type.tag(Facet.KIND);
    return kind != null && TagNames.opposite(kind) != null;
  }

  /** The frame that a number's tags put it in. Up and down alone do not say level or body. */
  static @Nullable String frameOf(TaggedType type) {
    if (type.tag(Facet.FRAME) != null || !isDirected(type)) {
      return type.tag(Facet.FRAME);
    }
    return index(LEVEL, type) == 2 ? null : index(LEVEL, type) >= 0 ? Frames.NED : Frames.L;
  }

  /** Where a number lies, taking it to be in {@code frame} if its tags do not say. */
  static @Nullable Along of(TaggedType type, @Nullable VectorPart part, String frame) {
    String own = Objects.requireNonNullElse(frameOf(type), frame);
    for (String base : List.of(Frames.NED, Frames.L)) {
      List<String> kinds = base.equals(Frames.NED) ? LEVEL : BODY;
      Axes axes = Axes.between(own, base);
      int line = index(kinds, type);
      if (axes != null && line >= 0) {
        int sign = kinds.get(line).equals(type.tag(Facet.KIND)) ? 1 : -1;
        return new Along(own, axes.source(line), sign * axes.sign(line));
      }
    }
    return part == null || part.role().isRotation() || isDirected(type)
        ? null
        : new Along(own, part.role().index(), 1);
  }

  private static int index(List<String> kinds, TaggedType type) {
    String kind = type.tag(Facet.KIND);
    String opposite = kind == null ? null : TagNames.opposite(kind);
    return opposite == null ? -1 : Math.max(kinds.indexOf(kind), kinds.indexOf(opposite));
  }

  /**
   * A source for a target with no namesake, if one side has directions and the other has axes or
   * the same direction, and each has just one such vector in that unit.
   */
  static @Nullable Source match(Target to, List<Target> targets, List<Source> members) {
    List<Source> alike = members.stream().filter(each -> mayMix(each.type, to.type())).toList();
    List<Target> competitors =
        targets.stream().filter(each -> mayMix(each.type(), to.type())).toList();
    List<Source> directed = alike.stream().filter(each -> isDirected(each.type)).toList();
    if (!isDirected(to.type())) {
      boolean only =
          competitors.stream()
              .allMatch(each -> each.part() == null || each.part().goesWith(to.part()));
      return to.part() != null && to.tag(Facet.FRAME) != null && only && !directed.isEmpty()
          ? directed.get(0)
          : null;
    }
    if (competitors.stream().filter(each -> onOneLine(each.type(), to.type())).count() > 1) {
      return null;
    }
    List<Source> inLine =
        directed.stream().filter(each -> onOneLine(each.type, to.type())).toList();
    if (!inLine.isEmpty()) {
      return inLine.size() == 1 ? inLine.get(0) : null;
    }
    List<Source> axes =
        alike.stream().filter(each -> each.part != null && each.tag(Facet.FRAME) != null).toList();
    return !axes.isEmpty()
            && axes.stream()
                .allMatch(each -> Objects.requireNonNull(each.part).goesWith(axes.get(0).part))
        ? axes.get(0)
        : null;
  }

  /** Whether two numbers could be components of one vector, as a value and a spread could not. */
  static boolean mayMix(TaggedType a, TaggedType b) {
    return Dimensions.alike(a, b) && Sense.of(a).isSpread() == Sense.of(b).isSpread();
  }

  /** Whether two numbers have the same or opposite directions. */
  static boolean onOneLine(TaggedType a, TaggedType b) {
    String kind = a.tag(Facet.KIND);
    String other = b.tag(Facet.KIND);
    return kind != null
        && other != null
        && isDirected(a)
        && (kind.equals(other) || other.equals(TagNames.opposite(kind)));
  }
}
