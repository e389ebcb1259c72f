package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import dev.plumbline.checker.internal.declared.Value;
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
  static Value evaluate(Body body, JCNewArray tree, Value expected, boolean declares) {
    body.statements.runAll(tree.dims);
    Value written = body.declarations.trees().ofNewArray(tree);
    Value place = written.isEmpty() ? expected : written;
    if (tree.elems == null || tree.elems.isEmpty()) {
      return place;
    }
    Place element = Place.element(declares || !written.isEmpty());
    Value shared = null;
    for (JCTree each : tree.elems) {
      Value value = body.flows.assign(each, place.element(), element).stored();
      shared = shared == null ? value : common(shared, value);
    }
    if (shared == null || !place.element().isEmpty()) {
      return place;
    }
    return Value.array(shared).loose(true).with(place.tags());
  }

  private static Value common(Value first, Value second) {
    boolean rows = !first.element().isEmpty() && !second.element().isEmpty();
    Value inner =
        rows ? Value.array(common(first.element(), second.element())).loose(true) : Value.NONE;
    return inner.with(first.tags().common(second.tags()));
  }
}
