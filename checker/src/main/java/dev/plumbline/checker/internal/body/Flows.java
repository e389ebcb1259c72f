package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import dev.plumbline.checker.internal.declared.Conflict;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.report.Messages;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.rules.Constant;
import dev.plumbline.checker.internal.rules.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares a value with the place it goes to, and reports a disagreement. */
final class Flows {
  private final Body body;

  /** The arms of tagged conditionals and switches, so that a message can point at the wrong one. */
  private final Map<JCTree, List<Operand>> arms = new HashMap<>(0);

  Flows(Body body) {
    this.body = body;
  }

  /** Evaluates an expression that goes to a place. One that does not fit comes back spoiled. */
  Value assign(JCTree expression, Value tags, Place place) {
    Value value =
        Syntax.bare(expression) instanceof JCNewArray array
            ? ArrayCreation.evaluate(body, array, tags, place.declares())
            : body.expressions.evaluate(expression, tags);
    return check(new Operand(expression, value), tags, place) ? value : Value.SPOILED;
  }

  /** Whether a value may go to a place with the given tags. Reports it if not. */
  boolean check(Operand operand, Value tags, Place place) {
    if (tags.isEmpty()) {
      return true;
    }
    Conflict conflict = conflict(operand.value(), tags);
    if (conflict != null) {
      // The other facets are printed only if this one's key is suppressed.
      for (Value rest = tags; conflict != null; ) {
        report(operand, rest, place, conflict);
        rest = rest.with(rest.tags().without(conflict.mismatch().facet()));
        conflict = conflict.nested() ? null : conflict(operand.value(), rest);
      }
      return false;
    }
    Quantity needed = body.strict && !place.declares() ? unmet(operand.value(), tags) : null;
    if (needed != null && !isBlank(operand)) {
      boolean constant = operand.value().constant() != null;
      body.findings.add(
          Messages.untagged(operand.tree(), operand::describe, constant, needed, place));
      return false;
    }
    return true;
  }

  @Nullable Conflict conflict(Value value, Value tags) {
    return Conflict.find(body.hierarchy, value, tags, body.strict);
  }

  /** The value of an expression that is one of several. */
  Value choice(JCTree tree, List<Operand> choices) {
    Value joined = Value.NONE;
    for (Operand choice : choices) {
      joined = body.hierarchy.join(joined, choice.value());
    }
    if (!joined.isEmpty()) {
      arms.put(tree, choices);
    }
    return joined;
  }

  private void report(Operand operand, Value tags, Place place, Conflict conflict) {
    if (operand.role().isEmpty()) {
      for (Operand arm : arms.getOrDefault(Syntax.bare(operand.tree()), List.of())) {
        Conflict own = conflict(arm.value(), tags);
        if (own != null) {
          report(arm, tags, place, own);
          return;
        }
      }
    }
    body.findings.add(
        Messages.flow(
            operand.tree(), operand::describe, conflict.mismatch(), place, conflict.nested()));
  }

  /** A unit that the place has and the value lacks, at any depth. */
  private @Nullable Quantity unmet(Value value, Value tags) {
    if (value.tags().isSpoiled()) {
      return null;
    }
    Quantity needed = tags.tags().unit();
    if (needed != null && needed.rival() == null && value.tags().unit() == null) {
      return needed;
    }
    Value aligned = body.hierarchy.align(value, tags);
    for (int i = 0; i < tags.parts().size() && holdsValues(tags.shape()); i++) {
      Quantity inner = unmet(aligned.part(i), tags.part(i));
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }

  /** An untagged comparator or callback brings no untagged value with it. */
  private boolean holdsValues(@Nullable TypeSymbol shape) {
    return shape == null
        || shape.equals(body.compilation.symbols.iterableType.tsym)
        || !body.compilation.types.isFunctionalInterface(shape);
  }

  /** Zero and null are the same in every unit. */
  private static boolean isBlank(Operand operand) {
    Constant constant = operand.value().constant();
    JCTree tree = operand.tree();
    return constant != null
        ? constant.value() == 0
        : tree.type != null && tree.type.hasTag(TypeTag.BOT);
  }
}
