package dev.plumbline.checker.internal.body;

import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;

/** Where the values that a method or lambda returns go, and what they have come to. */
final class Results {
  final TagTree required;
  final TagTree expected;
  final Place place;
  TagTree joined = TagTree.NONE;

  /**
   * Creates a destination.
   *
   * @param required the tags that each result must agree with
   * @param expected those, and also hints for inference
   */
  Results(TagTree required, TagTree expected, Place place) {
    this.required = required;
    this.expected = expected;
    this.place = place;
  }
}
