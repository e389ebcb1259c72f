package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.Structures;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A property with the tags that it takes from the structure that has it.
 *
 * @param property how it is reached
 * @param type its type, with those tags
 * @param part its place in a vector or rotation
 */
record TaggedProperty(Property property, TaggedType type, @Nullable VectorPart part) {
  private static final Set<String> FRAME_INDEPENDENT_KINDS =
      Set.of(
          Kinds.LATITUDE,
          Kinds.LONGITUDE,
          Kinds.HEIGHT_MSL,
          Kinds.HEIGHT_ELLIPSOID,
          Kinds.HEADING,
          Kinds.YAW_ENU);
  private static final Pattern DIRECTED =
      Pattern.compile(
          "v?[nedu]|.*(north|east|south|west|down|forward|left|right|roll|pitch|yaw).*");

  String name() {
    return property.name();
  }

  static List<TaggedProperty> of(
      TaggedType owner, List<Property> properties, Structures structures) {
    List<Variable> all =
        properties.stream()
            .map(each -> SenseNames.named(each.name(), each.type(), structures))
            .toList();
    List<TaggedProperty> slots = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Variable member = all.get(i);
      VectorPart part = VectorPart.of(member, all);
      TaggedType type = SenseNames.inherit(owner, member, part != null, all);
      Tags tags = inherited(owner, member, part, structures);
      if (isBareCovariance(owner, member, all)) {
        tags = tags.orElse(Facet.KIND, Kinds.COVARIANCE);
      }
      Variable framed =
          new Variable(member.name(), Containers.normal(type.withTags(type.tags().orElse(tags))));
      // Which axis points north is known only now, with the frame.
      boolean compass = part != null && part.equals(CompassNames.part(member, all));
      slots.add(
          compass
              ? new TaggedProperty(
                  properties.get(i),
                  CompassNames.directed(framed, all),
                  CompassNames.part(framed, all))
              : new TaggedProperty(properties.get(i), framed.type(), part));
    }
    return slots;
  }

  /** An array in a class that is named for a covariance, and holds none under that name. */
  private static boolean isBareCovariance(TaggedType owner, Variable member, List<Variable> all) {
    return Containers.isIndexed(member.type())
        && Dimensions.isNumber(Containers.innermost(member.type()))
        && owner.toString().contains("Covariance")
        && all.stream()
            .noneMatch(
                each ->
                    SenseNames.isCovariance(each.name())
                        || each.type().toString().contains("Covariance")
                        || Covariances.isEntry(Containers.innermost(each.type())));
  }

  private static Tags inherited(
      TaggedType owner, Variable member, @Nullable VectorPart part, Structures structures) {
    TaggedType inner = Containers.innermost(member.type());
    String name = Property.plain(member.name());
    Tags tags = Tags.NONE;
    if (owner.isSameType(KnownTypes.RRFC4_POSE) && name.equals("a")) {
      return tags.orElse(Facet.KIND, Kinds.YAW_ENU).orElse(Facet.FRAME, Frames.RRFC4);
    }
    if (part != null) {
      boolean plainQuaternion =
          PartRole.QUATERNION.contains(part.role()) && !Dimensions.isInteger(inner);
      tags = tags.orElse(Facet.UNIT, plainQuaternion ? "1" : owner.tag(Facet.UNIT));
    }

    if (inner.tag(Facet.FRAME) != null
        || inner.tag(Facet.MAPS_FROM) != null
        || (part == null && isFrameIndependent(member, name, structures))) {
      return tags;
    }
    tags = tags.orElse(Facet.FRAME, owner.tag(Facet.FRAME));
    boolean origin =
        Poses.isPosition(name)
            || (part != null && part.stem().isEmpty() && Dimensions.isLength(inner));
    return origin
        ? tags.orElse(Facet.FRAME, owner.tag(Facet.MAPS_TO))
        : tags.orElse(Facet.MAPS_FROM, owner.tag(Facet.MAPS_FROM))
            .orElse(Facet.MAPS_TO, owner.tag(Facet.MAPS_TO));
  }

  /** Whether a value is surely the same on any axes, as a name, a time or a temperature is. */
  private static boolean isFrameIndependent(Variable member, String name, Structures structures) {
    TaggedType inner = Containers.innermost(member.type());
    if (!Dimensions.isNumber(inner)) {
      return !inner.isSameType(KnownTypes.OBJECT) && structures.of(inner) == null;
    }
    if (inner.tag(Facet.EPOCH) != null || Dimensions.hasNoDirection(inner)) {
      return true;
    }
    if (inner.tag(Facet.KIND) != null) {
      return FRAME_INDEPENDENT_KINDS.contains(inner.tag(Facet.KIND));
    }
    boolean count = Dimensions.isInteger(inner) && inner.tag(Facet.UNIT) == null;
    return count
        && !DIRECTED.matcher(name).matches()
        && (!Containers.isContainer(member.type()) || Primitive.of(inner) == Primitive.BYTE);
  }
}
