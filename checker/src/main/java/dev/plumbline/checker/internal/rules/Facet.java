package dev.plumbline.checker.internal.rules;

import java.util.List;

/** The independent things that tags say about a value. {@code @Maps} says two. */
public enum Facet {
  UNIT("unit"),
  FRAME("frame"),
  FROM("frame"),
  TO("frame"),
  EPOCH("epoch"),
  KIND("kind");

  /** The facets whose value is a {@link Label}. */
  public static final List<Facet> NAMED = List.of(FRAME, FROM, TO, EPOCH, KIND);

  private final String family;

  Facet(String family) {
    this.family = family;
  }

  /** The first word of this facet's diagnostic keys. */
  public String family() {
    return family;
  }
}
