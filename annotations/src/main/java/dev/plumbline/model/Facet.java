package dev.plumbline.model;

import java.util.List;

/** The independent things that tags say about a value. {@code @Maps} says two. */
public enum Facet {
  UNIT("unit"),
  FRAME("frame"),
  MAPS_FROM("frame"),
  MAPS_TO("frame"),
  EPOCH("epoch"),
  KIND("kind");

  /** The facets whose value is a name, which is all but the unit. */
  public static final List<Facet> NAMED = List.of(FRAME, MAPS_FROM, MAPS_TO, EPOCH, KIND);

  private final String family;

  Facet(String family) {
    this.family = family;
  }

  /** The facets that an annotation sets, given its simple name. There are none if it is no tag. */
  public static List<Facet> setBy(String annotation) {
    return switch (annotation) {
      case "Si", "Unit" -> List.of(UNIT);
      case "Frame" -> List.of(FRAME);
      case "Maps" -> List.of(MAPS_FROM, MAPS_TO);
      case "Epoch" -> List.of(EPOCH);
      case "Kind" -> List.of(KIND);
      default -> List.of();
    };
  }

  /** The annotation element that holds this facet's text. */
  public String element() {
    return this == MAPS_FROM ? "from" : this == MAPS_TO ? "to" : "value";
  }

  /** A tag's text in the form that is compared: a frame with two names has one here. */
  public String canonical(String text) {
    return family.equals("frame") ? TagNames.canonicalFrame(text) : text;
  }

  /** The first word of this facet's diagnostic keys. */
  public String family() {
    return family;
  }
}
