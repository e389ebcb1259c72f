package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIf;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The fields that one method may hold in another unit for a while. They are followed as if they
 * were locals, and must have the right tags wherever the method ends.
 *
 * <p>They are a {@code @Becomes} method's, or those that gather a sum which the method then
 * divides. In almost every method there are none.
 */
final class ChangingFields {
  private final Locals locals;
  private final Flows flows;
  private final Map<VarSymbol, TagTree> atEnd = new LinkedHashMap<>(0);
  private final Map<VarSymbol, JCTree> lastChanges = new HashMap<>(0);
  private Predicate<JCTree> rescales = tree -> false;
  private Predicate<Call> observes = call -> false;

  ChangingFields(Locals locals, Flows flows) {
    this.locals = locals;
    this.flows = flows;
  }

  void follow(VarSymbol field, TagTree atStart, TagTree required) {
    atEnd.put(field, required);
    locals.set(field, atStart);
  }

  /** Says which statements rescale the fields, and which calls can see them half done. */
  void watch(Predicate<JCTree> rescaling, Predicate<Call> observing) {
    rescales = rescaling;
    observes = observing;
  }

  Set<VarSymbol> fields() {
    return atEnd.keySet();
  }

  /** The followed field that an expression names, or null. */
  @Nullable VarSymbol named(JCTree tree) {
    VarSymbol field = atEnd.isEmpty() ? null : ownField(tree);
    return atEnd.containsKey(field) ? field : null;
  }

  /** The field that an expression names, if it is static or of {@code this}. */
  static @Nullable VarSymbol ownField(JCTree tree) {
    return Syntax.symbol(tree) instanceof VarSymbol field
            && Syntax.isField(field)
            && (field.isStatic()
                || !(Syntax.bare(tree) instanceof JCFieldAccess access)
                || Syntax.isThis(access.selected))
        ? field
        : null;
  }

  void stored(VarSymbol variable, JCTree at) {
    if (atEnd.containsKey(variable)) {
      lastChanges.put(variable, at);
    }
  }

  /**
   * Enters one side of an {@code if}. Where a test for zero or for emptiness skips the rescaling,
   * the fields are zero, and so right in any unit.
   */
  void enterBranch(JCIf branch, boolean taken) {
    if (!atEnd.isEmpty()
        && Syntax.contains(branch.cond, ChangingFields::isZeroOrEmpty)
        && Syntax.contains(branch.thenpart, rescales) != taken) {
      atEnd.keySet().forEach(field -> locals.set(field, TagTree.NONE));
    }
  }

  private static boolean isZeroOrEmpty(JCTree tree) {
    Number constant = Syntax.constant(tree);
    if (constant != null) {
      return Math.abs(constant.doubleValue()) <= 1;
    }
    // A tolerance may be computed, as the machine's epsilon is.
    boolean tolerance =
        Syntax.symbol(tree) instanceof VarSymbol field
            && field.isStatic()
            && (field.flags() & Flags.FINAL) != 0
            && Syntax.isNumeric(tree);
    return tolerance
        || (tree instanceof JCFieldAccess access && access.name.contentEquals("isEmpty"));
  }

  void beforeCall(Call call) {
    if (!atEnd.isEmpty() && observes.test(call)) {
      checkAt(call.tree());
    }
  }

  /** Checks the fields at a place where other code gets to see them. */
  void checkAt(JCTree place) {
    atEnd.keySet().forEach(field -> check(field, place));
  }

  /** An assignment that does not use a field's value throws it away, and any mistake with it. */
  void beforeAssignment(JCAssign tree) {
    VarSymbol field = named(tree.lhs);
    if (field != null
        && lastChanges.containsKey(field)
        && !Syntax.contains(tree.rhs, part -> field.equals(ownField(part)))) {
      check(field, tree);
    }
  }

  private void check(VarSymbol field, JCTree place) {
    String role =
        lastChanges.containsKey(field)
            ? "the value left in "
            : "the unchanged '" + field.name + "' in ";
    Operand value = new Operand(lastChanges.getOrDefault(field, place), locals.get(field), role);
    if (!flows.check(value, atEnd.getOrDefault(field, TagTree.NONE), Place.field(field))) {
      locals.set(field, TagTree.ALREADY_REPORTED);
    }
  }
}
