package dev.plumbline.processor.internal.convert;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;

/**
 * Whether a number is a quantity, a difference of two, or a spread around one. A change of axes or
 * of zero treats each in its own way. Where two ends differ, the later constant holds for both.
 */
public enum Sense {
  /** Changes sign with its axis, and gains an offset with a new zero. */
  QUANTITY,
  /** Named like {@code yawOffset}: signed, but it may or may not count from a zero. */
  BIAS,
  /** Named like {@code maxX}: on a reversed axis it may be a size, or may become the minimum. */
  LIMIT,
  /** Named like {@code xError}: a bound or a signed value. */
  UNCLEAR,
  /** Changes sign, but gains no offset. */
  DIFFERENCE,
  /** Is only scaled. */
  SPREAD,
  TAGGED_DIFFERENCE,
  TAGGED_SPREAD;

  public static Sense of(TaggedType type) {
    String name = type.tags().sense();
    return name == null ? QUANTITY : valueOf(name);
  }

  public static Sense of(TaggedType from, TaggedType to) {
    return of(from).or(of(to));
  }

  /** A type with the kinds that state a sense, on it and in its parts, read as that sense. */
  public static TaggedType fromKinds(TaggedType type) {
    String kind = type.tag(Facet.KIND);
    Sense sense =
        Kinds.SPREAD.equals(kind)
            ? TAGGED_SPREAD
            : Kinds.DIFFERENCE.equals(kind) ? TAGGED_DIFFERENCE : null;
    return (sense == null ? type : sense.on(type.without(Facet.KIND)))
        .withParts(type.parts().stream().map(Sense::fromKinds).toList());
  }

  public TaggedType on(TaggedType type) {
    Tags tags = type.tags();
    return type.withTags(
        new Tags(tags.values(), this == QUANTITY ? null : name(), tags.kindFromName()));
  }

  public Sense or(Sense other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public boolean isSpread() {
    return this == SPREAD || this == TAGGED_SPREAD;
  }

  public boolean isTagged() {
    return compareTo(TAGGED_DIFFERENCE) >= 0;
  }

  /** Whether it is surely a spread or a difference, to which no offset applies. */
  public boolean isRelative() {
    return compareTo(DIFFERENCE) >= 0;
  }

  /** Refuses to add an offset to a value that may be relative. */
  public void requireOffsetAllowed(Object from, Object to) {
    if (this == BIAS || this == UNCLEAR) {
      throw doubt(from, to);
    }
  }

  /** The refusal for a conversion whose result depends on what a name leaves open. */
  public static Refusal doubt(Object from, Object to) {
    return new Refusal(
        Key.ADAPTER_KIND,
        "the names of %s and %s leave open whether it is a spread, a difference or a quantity, and the results would differ"
            .formatted(from, to),
        "tag either @Kind(SPREAD) if it is a bound or a size, or @Kind(DIFFERENCE) if it is signed and counts from no zero; otherwise compute it with @Rename(via = \"...\")");
  }
}
