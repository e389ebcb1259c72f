package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes siblings such as {@code velN}, {@code velE} and {@code velD} as one vector. */
final class CompassNames {
  private static final Map<String, String> KINDS =
      Map.of(
          "n",
          Kinds.NORTH,
          "north",
          Kinds.NORTH,
          "e",
          Kinds.EAST,
          "east",
          Kinds.EAST,
          "d",
          Kinds.DOWN,
          "down",
          Kinds.DOWN,
          "u",
          Kinds.UP,
          "up",
          Kinds.UP);
  private static final Set<String> OTHER_SIDES = Set.of("south", "west", "w");

  /** A component, and whether north is declared before east in its vector. */
  private record Point(String kind, String stem, boolean northFirst) {}

  private CompassNames() {}

  /** A property's type, with the direction that its name gives it. */
  static TaggedType directed(Variable property, List<Variable> siblings) {
    Point point = point(property, siblings);
    return point == null || property.type().tag(Facet.KIND) != null
        ? property.type()
        : property.type().withKindFromName(point.kind());
  }

  /** Its place on the axes of its frame or, with no frame, in the order declared. */
  static @Nullable VectorPart part(Variable property, List<Variable> siblings) {
    Point point = point(property, siblings);
    if (point == null) {
      return null;
    }
    String frame =
        Objects.requireNonNullElse(
            property.type().tag(Facet.FRAME), point.northFirst() ? Frames.NED : Frames.ENU);
    AxisDirections.Along along =
        AxisDirections.of(
            KnownTypes.DOUBLE.with(Facet.KIND, point.kind()).with(Facet.FRAME, frame), null, frame);
    return along == null ? null : new VectorPart(PartRole.VECTOR.get(along.axis()), point.stem());
  }

  private static boolean inLikeUnits(TaggedType a, TaggedType b) {
    return Dimensions.alike(a, b) || (a.tag(Facet.UNIT) == null && b.tag(Facet.UNIT) == null);
  }

  private static @Nullable Point point(Variable property, List<Variable> siblings) {
    TaggedType type = property.type();
    String frame = type.tag(Facet.FRAME);
    if (!Dimensions.isNumber(type) || (frame != null && Axes.between(frame, Frames.NED) == null)) {
      return null;
    }
    for (VectorPart.Cut cut : VectorPart.cuts(property.name())) {
      String kind = KINDS.get(cut.word());
      if (kind == null || (type.tag(Facet.KIND) != null && !kind.equals(type.tag(Facet.KIND)))) {
        continue;
      }
      List<String> words =
          VectorPart.wordsBeside(
              cut, siblings.stream().filter(each -> inLikeUnits(each.type(), type)).toList());
      List<String> kinds = words.stream().map(word -> KINDS.getOrDefault(word, "")).toList();
      int north = kinds.indexOf(Kinds.NORTH);
      int east = kinds.indexOf(Kinds.EAST);
      // All four points of the compass are the sides of a box.
      if (north >= 0
          && east >= 0
          && words.stream().noneMatch(OTHER_SIDES::contains)
          && !(kinds.contains(Kinds.UP) && kinds.contains(Kinds.DOWN))) {
        return new Point(kind, cut.stem(), north < east);
      }
    }
    return null;
  }
}
