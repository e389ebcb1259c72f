package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * New arrays. One that goes to a tagged place takes its tags, and each element is checked. Any
 * other has the tags that all its elements share, and at a constant index those of that element.
 */
final class ArrayCreation {
  /** A longer array is a buffer, and not a record of different things. */
  private static final int MAX_INDEXED = 64;

  private ArrayCreation() {}

  /**
   * The tags of a new array.
   *
   * @param declares whether the array is what gives its elements their tags; see {@link Place}
   */
  static TagTree evaluate(Body body, JCNewArray tree, TagTree expected, boolean declares) {
    body.runAll(tree.dims);
    TagTree written = body.declarations.trees().ofNewArray(tree);
    TagTree place = written.isEmpty() ? expected : written;
    boolean numbers = tree.type instanceof Type.ArrayType array && array.elemtype.isNumeric();
    if (tree.elems == null || tree.elems.isEmpty()) {
      Number length =
          numbers && tree.dims.size() == 1 && place.isEmpty()
              ? Syntax.constant(tree.dims.head)
              : null;
      return length == null || length.intValue() < 1 || length.intValue() > MAX_INDEXED
          ? place
          : TagTree.array(
                  TagTree.of(
                      Tags.NONE.withByIndex(Collections.nCopies(length.intValue(), Tags.NONE))))
              .asFreshArray(true);
    }
    Place element = Place.element(declares || !written.isEmpty());
    List<Tags> byIndex = new ArrayList<>();
    TagTree shared = null;
    boolean tagged = false;
    for (JCTree each : tree.elems) {
      TagTree value = body.assign(each, place.element(byIndex.size()), element).stored();
      shared = shared == null ? value : common(shared, value);
      byIndex.add(value.tags().withoutConflicts());
      tagged |= !value.isEmpty();
    }
    if (shared == null || !place.element().isEmpty()) {
      return place;
    }
    if (numbers && tagged && byIndex.size() <= MAX_INDEXED) {
      shared = shared.with(shared.tags().withByIndex(byIndex));
    }
    return TagTree.array(shared).asFreshArray(true).with(place.tags());
  }

  private static TagTree common(TagTree first, TagTree second) {
    boolean rows = !first.element().isEmpty() && !second.element().isEmpty();
    TagTree inner =
        rows
            ? TagTree.array(common(first.element(), second.element())).asFreshArray(true)
            : TagTree.NONE;
    return inner.with(first.tags().common(second.tags()));
  }
}
