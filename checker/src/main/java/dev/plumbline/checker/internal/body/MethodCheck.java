package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.report.Remedy;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks one method. If that finds mistakes, it looks for the two idioms that break the rules
 * harmlessly: sums whose unit nobody sees, and fields that are rescaled before anybody sees them.
 */
public final class MethodCheck {
  private final JCClassDecl owner;
  private final JCMethodDecl method;
  private final Findings findings;
  private final Supplier<Body> bodies;

  public MethodCheck(
      JCClassDecl owner, JCMethodDecl method, Findings findings, Supplier<Body> bodies) {
    this.owner = owner;
    this.method = method;
    this.findings = findings;
    this.bodies = bodies;
  }

  public void run() {
    List<Finding> found = check(bodies.get());
    if (found.isEmpty()) {
      return;
    }
    Body again = bodies.get();
    boolean becomes = !again.declarations.signature(method.sym).becomes().isEmpty();
    Set<VarSymbol> rescaled = becomes ? Set.of() : followRescaledFields(again, found);
    if (!rescaled.isEmpty()) {
      // The idiom explains the findings that it removes only if it leaves the fields right.
      Set<JCTree> before = found.stream().map(Finding::tree).collect(Collectors.toSet());
      Set<JCTree> after =
          check(again).stream()
              .filter(finding -> !finding.isUntagged())
              .map(Finding::tree)
              .collect(Collectors.toSet());
      if (before.containsAll(after)
          && rescaled.stream()
              .noneMatch(field -> after.stream().anyMatch(at -> isAssignedAt(field, at)))) {
        found =
            found.stream()
                .filter(finding -> finding.isUntagged() || after.contains(finding.tree()))
                .toList();
      }
    }
    for (Finding finding : found) {
      findings.add(withAdvice(finding, rescaled, again));
    }
  }

  private List<Finding> check(Body body) {
    int mark = findings.mark();
    body.checkMethod(method);
    List<Finding> found = findings.removeSince(mark);
    return found.isEmpty() ? found : new UnitlessSums(method).without(Findings.distinct(found));
  }

  /** Follows the fields whose unit a rescaling has been found to change. */
  private Set<VarSymbol> followRescaledFields(Body body, List<Finding> found) {
    for (JCTree statement : Syntax.findAll(method.body, tree -> rescaledBy(tree) != null)) {
      VarSymbol field = Objects.requireNonNull(rescaledBy(statement));
      TagTree tags =
          body.storage.member(body.self(field.owner), field, body.declarations.field(field));
      boolean changes =
          !(statement instanceof JCMethodInvocation call)
              || (Syntax.symbol(call.meth) instanceof MethodSymbol callee
                  && !body.declarations.signature(callee).becomes().isEmpty());
      if (changes
          && found.stream().anyMatch(finding -> assigns(statement, field, finding.tree()))) {
        body.changingFields.follow(field, method.sym.isConstructor() ? TagTree.NONE : tags, tags);
      }
    }
    Set<VarSymbol> fields = body.changingFields.fields();
    body.changingFields.watch(
        tree -> fields.contains(rescaledBy(tree)),
        call -> mentions(call.method(), fields, new HashSet<>(Set.of(method.sym))));
    return fields;
  }

  /** The field that a statement such as {@code sum /= time} or {@code v.scale(k)} may rescale. */
  static @Nullable VarSymbol rescaledBy(JCTree tree) {
    if (tree instanceof JCMethodInvocation call) {
      return call.meth instanceof JCFieldAccess access && access.selected.type != null
          ? ChangingFields.ownField(access.selected)
          : null;
    }
    if (tree instanceof JCAssignOp update) {
      boolean scales = update.hasTag(Tag.MUL_ASG) || update.hasTag(Tag.DIV_ASG);
      return scales ? ChangingFields.ownField(update.lhs) : null;
    }
    VarSymbol field =
        tree instanceof JCAssign assignment ? ChangingFields.ownField(assignment.lhs) : null;
    Predicate<JCTree> isField = part -> Objects.equals(field, ChangingFields.ownField(part));
    Predicate<JCTree> scales =
        part ->
            part instanceof JCBinary product
                && (product.hasTag(Tag.MUL) || product.hasTag(Tag.DIV))
                && (isField.test(product.lhs) || isField.test(product.rhs));
    return field != null && Syntax.contains(((JCAssign) tree).rhs, scales) ? field : null;
  }

  /** Whether a method of this class uses any of the fields, itself or through another. */
  private boolean mentions(@Nullable Symbol symbol, Set<VarSymbol> fields, Set<Symbol> visited) {
    if (!(symbol instanceof MethodSymbol) || !visited.add(symbol)) {
      return fields.contains(symbol);
    }
    for (JCTree member : owner.defs) {
      if (member instanceof JCMethodDecl other && symbol.equals(other.sym) && other.body != null) {
        return Syntax.contains(
            other.body, tree -> mentions(TreeInfo.symbol(tree), fields, visited));
      }
    }
    return false;
  }

  /** For a mistake in an assignment to a rescaled field, says how to write the idiom. */
  private Finding withAdvice(Finding finding, Set<VarSymbol> rescaled, Body body) {
    Mismatch mismatch = finding.mismatch();
    PossibleUnits found = mismatch == null ? null : mismatch.found().unit();
    for (VarSymbol field :
        found == null || !finding.key().equals("unit.mismatch") ? Set.<VarSymbol>of() : rescaled) {
      JCTree at = finding.tree();
      if (!isAssignedAt(field, at)) {
        continue;
      }
      if (field.type.isPrimitive() && !body.declarations.field(field).tags().isConcrete()) {
        String unit = Objects.requireNonNull(found).name();
        return finding.withRemedy(
            new Remedy.Advice(
                "if this method changes the unit of its object, put @Becomes(unit = \""
                    + unit
                    + "\") on it"));
      }
      if (at.hasTag(Tag.PLUS_ASG)
          || at.hasTag(Tag.MINUS_ASG)
          || ChangingFields.ownField(at) != null) {
        String advice =
            "; or, if '%1$s' gathers a sum to be divided, start with %1$s = 0 and divide it before any other code reads it, or gather the sum in a local variable";
        return finding.withRemedy(
            new Remedy.Qualified("", finding.remedy(), advice.formatted(field.name)));
      }
    }
    return finding;
  }

  private boolean isAssignedAt(VarSymbol field, JCTree at) {
    return Syntax.contains(method.body, tree -> assigns(tree, field, at));
  }

  private static boolean assigns(JCTree tree, VarSymbol field, JCTree at) {
    if (tree instanceof JCMethodInvocation) {
      return tree.equals(at) && field.equals(rescaledBy(tree));
    }
    JCTree target =
        tree instanceof JCAssign plain
            ? plain.lhs
            : tree instanceof JCAssignOp update ? update.lhs : null;
    return target != null
        && field.equals(ChangingFields.ownField(target))
        && (tree.equals(at) || Syntax.children(tree).contains(at));
  }
}
