package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;

/**
 * New arrays. One that goes to a tagged place takes its tags, and each element is checked. Any
 * other has the tags that all its elements share, so {@code {x, y, heading}} has none.
 */
final class ArrayCreation {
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
    if (tree.elems == null || tree.elems.isEmpty()) {
      return place;
    }
    Place element = Place.element(declares || !written.isEmpty());
    TagTree shared = null;
    for (JCTree each : tree.elems) {
      TagTree value = body.assign(each, place.element(), element).stored();
      shared = shared == null ? value : common(shared, value);
    }
    if (shared == null || !place.element().isEmpty()) {
      return place;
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
