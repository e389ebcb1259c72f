package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Structure;
import dev.plumbline.processor.internal.adapter.read.Structures;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.convert.SenseWords;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads from the name of a property, parameter or class which {@link Sense} its numbers have. */
final class SenseNames {
  private SenseNames() {}

  /** A property or parameter, with the sense that its tags, its class or else its name gives it. */
  static Variable named(String name, TaggedType declared, Structures structures) {
    return new Variable(name, named(name, structures.normal(declared)));
  }

  private static TaggedType named(String name, TaggedType type) {
    TaggedType inner = Containers.innermost(type);
    if (Sense.of(inner).isTagged() || !mayBeRelative(inner)) {
      return type;
    }
    String words = words(name);
    boolean matrix = Covariances.isEntry(inner);
    if (Dimensions.isNumber(inner)
        && Containers.isIndexed(type)
        && !matrix
        && isCovariance(name)
        && inner.tag(Facet.KIND) == null) {
      return within(type, Sense.SPREAD.on(inner).withKindFromName(Kinds.COVARIANCE));
    }
    Sense sense = matrix ? Sense.SPREAD : ofWords(words, inner).or(ofClass(inner));
    return within(type, sense.or(Sense.of(inner)).on(inner));
  }

  /**
   * The same for a method's parameter or result. Their names say little of a structure that holds
   * more than one vector or rotation, and {@code std} is there short for "standard".
   */
  static TaggedType ofMethod(String name, TaggedType declared, Structures structures) {
    TaggedType type = structures.normal(declared);
    TaggedType inner = Containers.innermost(type);
    Structure structure = structures.of(inner);
    boolean single =
        structure == null
            || inner.name().startsWith("dev.plumbline.geometry.")
            || TaggedProperty.of(inner, structure.readable(), structures).stream()
                .allMatch(slot -> slot.part() != null);
    boolean standard = words(name).matches("(.*\\b(to|from|as) )?std(?! dev)( .*)?");
    return named(single && !standard ? name : "", type);
  }

  /** A structure's member, which is a spread if the structure is one and its name does not say. */
  static TaggedType inherit(
      TaggedType owner, Variable member, boolean component, List<Variable> siblings) {
    TaggedType inner = Containers.innermost(member.type());
    Sense whole = Sense.of(owner).or(ofClass(owner));
    Sense own = Sense.of(inner);
    if (!mayBeRelative(inner)
        || own.isTagged()
        || (own != Sense.QUANTITY && own != Sense.UNCLEAR && !whole.isTagged())
        || inner.tag(Facet.EPOCH) != null
        || SenseWords.CENTRE.matcher(words(member.name())).find()
        || !(component || whole.isSpread() || whole.isTagged() || whole == Sense.UNCLEAR)) {
      return member.type();
    }
    // Beside sigmaX, a plain x may well be the value itself.
    boolean mixed =
        whole == Sense.SPREAD
            && own == Sense.QUANTITY
            && siblings.stream()
                .anyMatch(each -> Sense.of(Containers.innermost(each.type())).isSpread());
    return within(member.type(), own.or(mixed ? Sense.UNCLEAR : whole).on(inner));
  }

  static boolean isCovariance(String name) {
    return SenseWords.COVARIANCE.matcher(words(name)).find()
        || Property.plain(name).endsWith("cov");
  }

  /** A type less what names and senses added to it, for comparing with a method's. */
  static TaggedType asWritten(TaggedType type) {
    TaggedType bare = type.tags().kindFromName() ? type.without(Facet.KIND) : type;
    return bare.withTagsOnly().withParts(type.parts().stream().map(SenseNames::asWritten).toList());
  }

  private static Sense ofWords(String words, TaggedType type) {
    boolean instant = type.tag(Facet.EPOCH) != null;
    if (SenseWords.NOT_SPREAD.matcher(words).find()) {
      return Sense.QUANTITY;
    }
    if (SenseWords.CORNER.matcher(words).find()) {
      return Sense.LIMIT;
    }
    if (SenseWords.SPREAD.matcher(words).find()) {
      boolean stamp = instant && SenseWords.MOMENT.matcher(words).matches();
      return stamp && !words.matches("(sigma|std|sd|std ?dev) time") ? Sense.UNCLEAR : Sense.SPREAD;
    }
    if (instant && (SenseWords.MOMENT.matcher(words).matches() || words.contains("offset"))) {
      return Sense.QUANTITY;
    }
    if (SenseWords.DEVIATION.matcher(words).find()) {
      boolean signed = SenseWords.FROM_A_PATH.matcher(words).find() && !words.contains("standard");
      return signed ? Sense.UNCLEAR : Sense.SPREAD;
    }
    if (SenseWords.VAR.matcher(words).find()) {
      return Dimensions.mayBeSquare(type) ? Sense.SPREAD : Sense.UNCLEAR;
    }
    if (SenseWords.FACTOR.matcher(words).find()
        && type.tag(Facet.UNIT) != null
        && Dimensions.isPure(type)) {
      return Sense.SPREAD;
    }
    Sense acc = SenseWords.ACC.matcher(words).find() ? ofAcc(words, type) : Sense.QUANTITY;
    boolean reading = instant || Dimensions.hasNoDirection(type) || type.tag(Facet.KIND) != null;
    // Either may also be a device or a signal, which holds readings of its own.
    boolean numeric = Dimensions.isNumber(type) || type.isSameType(KnownTypes.VECTOR);
    if (SenseWords.UNCLEAR.matcher(words).find()
        || (numeric
            && SenseWords.LENGTH.matcher(words).find()
            && !(reading && words.matches("(dev|sig) .*")))) {
      return acc.or(Sense.UNCLEAR);
    }
    return acc.or(
        SenseWords.DIFFERENCE.matcher(words).find()
            ? Sense.DIFFERENCE
            : SenseWords.LIMIT.matcher(words).find()
                ? Sense.LIMIT
                : SenseWords.BIAS.matcher(words).find() ? Sense.BIAS : Sense.QUANTITY);
  }

  /** The unit tells an accuracy from an acceleration, and from an accelerometer's temperature. */
  private static Sense ofAcc(String words, TaggedType type) {
    if (!Dimensions.isAnyOf(type, "m", "m/s", "rad", "rad/s", "s", "K")) {
      return Sense.QUANTITY;
    }
    if (!words.startsWith("acc ") || Dimensions.isLength(type)) {
      return Sense.SPREAD;
    }
    return Dimensions.hasNoDirection(type) ? Sense.QUANTITY : Sense.UNCLEAR;
  }

  /** The last noun decides: a {@code BoxSize} is a spread, and a {@code SizeReport} may be one. */
  private static Sense ofClass(TaggedType type) {
    if (type.classId() == null || !mayBeRelative(type) || Dimensions.isNumber(type)) {
      return Sense.QUANTITY;
    }
    String words =
        SenseWords.AFTER_NOUN.matcher(words(type.classId().simpleName())).replaceFirst("");
    String noun = words.substring(words.lastIndexOf(' ') + 1);
    Sense sense = ofWords(words, KnownTypes.DOUBLE);
    if (noun.equals("std")) {
      // Most classes that end so are the standard form of something.
      return words.matches("(pos|vel|att|acc|gyro)\\w* std") ? Sense.UNCLEAR : Sense.QUANTITY;
    }
    if (ofWords(noun, KnownTypes.DOUBLE) != Sense.QUANTITY || noun.equals("devs")) {
      return noun.equals("dev") && !sense.isSpread() ? Sense.QUANTITY : sense;
    }
    return sense.isSpread() && !words.matches("std (?!dev).*") ? Sense.UNCLEAR : Sense.QUANTITY;
  }

  /** A number, a duration or a structure; not an instant, nor what is surely a rotation. */
  private static boolean mayBeRelative(TaggedType type) {
    return Dimensions.isNumber(type)
        || type.isSameType(KnownTypes.DURATION)
        || (type.classId() != null
            && !type.name().startsWith("java.")
            && Stream.of(
                    KnownTypes.QUATERNION,
                    KnownTypes.MATRIX,
                    KnownTypes.TRANSFORM,
                    KnownTypes.TIMESTAMP)
                .noneMatch(type::isSameType));
  }

  private static TaggedType within(TaggedType type, TaggedType inner) {
    if (!Containers.isContainer(type)) {
      return inner;
    }
    if (type.parts().isEmpty()) {
      return type.withTags(inner.tags());
    }
    List<TaggedType> parts = new ArrayList<>(type.parts());
    TaggedType last = parts.get(parts.size() - 1);
    TaggedType bound = Containers.bound(last);
    parts.set(
        parts.size() - 1,
        last.equals(bound)
            ? within(last, inner)
            : last.form() == TaggedType.Form.EXTENDS && !last.parts().isEmpty()
                ? last.withParts(List.of(within(bound, inner)))
                : last);
    return type.withParts(parts);
  }

  private static String words(String name) {
    return String.join(" ", PropertyNames.words(name)).replaceAll("[\\d ]+", " ").strip();
  }
}
