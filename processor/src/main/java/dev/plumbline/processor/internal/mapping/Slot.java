package dev.plumbline.processor.internal.mapping;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.plan.Known;
import dev.plumbline.processor.internal.plan.Variable;
import dev.plumbline.processor.internal.structure.Containers;
import dev.plumbline.processor.internal.structure.Property;
import dev.plumbline.processor.internal.structure.Structures;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import dev.plumbline.processor.internal.types.Tags.Aspect;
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
record Slot(Property property, TaggedType type, @Nullable Part part) {
  private static final Set<String> UNTURNED_KINDS =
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

  static List<Slot> of(TaggedType owner, List<Property> properties, Structures structures) {
    List<Variable> all =
        properties.stream()
            .map(each -> new Variable(each.name(), structures.normal(each.type())))
            .toList();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Part part = Part.of(all.get(i), all);
      TaggedType type = all.get(i).type();
      Tags tags = inherited(owner, all.get(i), part, structures);
      slots.add(
          new Slot(
              properties.get(i), Containers.normal(type.withTags(type.tags().orElse(tags))), part));
    }
    return slots;
  }

  private static Tags inherited(
      TaggedType owner, Variable member, @Nullable Part part, Structures structures) {
    TaggedType inner = Containers.innermost(member.type());
    String name = Property.plain(member.name());
    Tags tags = Tags.NONE;
    if (owner.isSameType(Known.RRFC4_POSE) && name.equals("a")) {
      return tags.orElse(Aspect.KIND, Kinds.YAW_ENU).orElse(Aspect.FRAME, Frames.RRFC4);
    }
    if (part != null) {
      boolean plainQuaternion =
          Role.QUATERNION.contains(part.role()) && !Dimensions.isInteger(inner);
      tags = tags.orElse(Aspect.UNIT, plainQuaternion ? "1" : owner.tag(Aspect.UNIT));
    }
    if (Containers.isIndexed(member.type())
        && Dimensions.isNumber(inner)
        && (name.matches(".*(covariance|cov)") || owner.toString().contains("Covariance"))) {
      tags = tags.orElse(Aspect.KIND, Kinds.COVARIANCE);
    }
    if (inner.tag(Aspect.FRAME) != null
        || inner.tag(Aspect.MAPS_FROM) != null
        || (part == null && isUnturned(member, name, structures))) {
      return tags;
    }
    tags = tags.orElse(Aspect.FRAME, owner.tag(Aspect.FRAME));
    boolean origin =
        Poses.isPosition(name)
            || (part != null && part.stem().isEmpty() && Dimensions.isLength(inner));
    return origin
        ? tags.orElse(Aspect.FRAME, owner.tag(Aspect.MAPS_TO))
        : tags.orElse(Aspect.MAPS_FROM, owner.tag(Aspect.MAPS_FROM))
            .orElse(Aspect.MAPS_TO, owner.tag(Aspect.MAPS_TO));
  }

  /** Whether a value is surely the same on any axes, as a name, a time or a temperature is. */
  private static boolean isUnturned(Variable member, String name, Structures structures) {
    TaggedType inner = Containers.innermost(member.type());
    if (!Dimensions.isNumber(inner)) {
      return !inner.isSameType(Known.OBJECT) && structures.of(inner) == null;
    }
    if (inner.tag(Aspect.EPOCH) != null || Dimensions.hasNoDirection(inner)) {
      return true;
    }
    if (inner.tag(Aspect.KIND) != null) {
      return UNTURNED_KINDS.contains(inner.tag(Aspect.KIND));
    }
    boolean count = Dimensions.isInteger(inner) && inner.tag(Aspect.UNIT) == null;
    return count
        && !DIRECTED.matcher(name).matches()
        && (!Containers.isContainer(member.type()) || Primitive.of(inner) == Primitive.BYTE);
  }
}
