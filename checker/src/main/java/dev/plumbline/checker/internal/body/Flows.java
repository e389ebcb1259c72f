package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.declared.Conflict;
import dev.plumbline.checker.internal.declared.Hierarchy;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.tags.Constant;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares a value with the place it goes to, and reports a disagreement. */
final class Flows {
  private final Compilation compilation;
  private final Hierarchy hierarchy;
  private final Findings findings;
  private final FlowListener listener;
  private final @Nullable GuessRules guesses;
  private final boolean strict;

  /** The arms of tagged conditionals and switches, so that a message can point at the wrong one. */
  private final Map<JCTree, List<Operand>> arms = new HashMap<>(0);

  Flows(
      Compilation compilation,
      Findings findings,
      FlowListener listener,
      @Nullable GuessRules guesses,
      boolean strict) {
    this.listener = listener;
    this.guesses = guesses;
    this.compilation = compilation;
    this.hierarchy = compilation.declarations.hierarchy();
    this.findings = findings;
    this.strict = strict;
  }

  /** Whether a value may go to a place with the given tags. Reports it if not. */
  boolean check(Operand given, TagTree tags, Place place) {
    if (tags.isEmpty()) {
      return true;
    }
    listener.demand(given.value().tags(), tags.tags(), given.tree());
    Operand operand = guesses == null ? given : guesses.number(given, tags.tags(), false);
    Conflict conflict = conflict(operand.value(), tags);
    if (conflict != null) {
      // The other facets are printed only if this one's key is suppressed.
      for (TagTree rest = tags; conflict != null; ) {
        report(operand, rest, place, conflict);
        rest = rest.with(rest.tags().without(conflict.mismatch().facet()));
        conflict = conflict.nested() ? null : conflict(operand.value(), rest);
      }
      return false;
    }
    PossibleUnits needed = strict && !place.declares() ? unmet(operand.value(), tags) : null;
    if (needed != null && !isBlank(operand)) {
      boolean constant = operand.value().constant() != null;
      findings.add(
          findings.messages().untagged(operand.tree(), operand.role(), constant, needed, place));
      return false;
    }
    return true;
  }

  @Nullable Conflict conflict(TagTree value, TagTree tags) {
    return Conflict.find(hierarchy, value, tags, strict);
  }

  /** The value of an expression that is one of several. */
  TagTree choice(JCTree tree, List<Operand> choices) {
    TagTree joined = TagTree.NONE;
    for (Operand choice : choices) {
      joined = hierarchy.join(joined, choice.value());
    }
    if (!joined.isEmpty()) {
      arms.put(tree, choices);
    }
    return joined;
  }

  private void report(Operand operand, TagTree tags, Place place, Conflict conflict) {
    if (operand.role().isEmpty()) {
      for (Operand arm : arms.getOrDefault(Syntax.bare(operand.tree()), List.of())) {
        Conflict own = conflict(arm.value(), tags);
        if (own != null) {
          report(arm, tags, place, own);
          return;
        }
      }
    }
    findings.add(
        findings
            .messages()
            .flow(operand.tree(), operand.role(), conflict.mismatch(), place, conflict.nested()));
  }

  /** A unit that the place has and the value lacks, at any depth. */
  private @Nullable PossibleUnits unmet(TagTree value, TagTree tags) {
    if (value.tags().isAlreadyReported()) {
      return null;
    }
    PossibleUnits needed = tags.tags().unit();
    if (needed != null && needed.otherBranch() == null && value.tags().unit() == null) {
      return value.tags().isPlainNumber() && needed.dimension().isOne() ? null : needed;
    }
    TagTree aligned = hierarchy.align(value, tags);
    for (int i = 0; i < tags.parts().size() && holdsValues(tags.shape()); i++) {
      PossibleUnits inner = unmet(aligned.part(i), tags.part(i));
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }

  /** An untagged comparator or callback brings no untagged value with it. */
  private boolean holdsValues(@Nullable TypeSymbol shape) {
    return shape == null
        || shape.equals(compilation.symbols.iterableType.tsym)
        || !compilation.types.isFunctionalInterface(shape);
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
