package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.plumbline.checker.internal.report.Finding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sums that go only to {@code isNaN}, {@code isFinite} or a hash code have no unit to get wrong.
 */
final class UnitlessSums {
  private static final Set<String> BLIND_TO_UNITS =
      Set.of("isNaN", "isFinite", "isInfinite", "hashCode", "hash");

  /** Methods through which a number goes on, in the same unit or as its bits. */
  private static final Set<String> PASSING =
      Set.of(
          "abs",
          "round",
          "valueOf",
          "doubleToLongBits",
          "doubleToRawLongBits",
          "floatToIntBits",
          "floatToRawIntBits");

  private final JCMethodDecl method;
  private final Map<JCTree, JCTree> parents = new HashMap<>();

  UnitlessSums(JCMethodDecl method) {
    this.method = method;
    for (JCTree tree : Syntax.findAll(method, any -> true)) {
      Syntax.children(tree).forEach(child -> parents.put(child, tree));
    }
  }

  /** The findings that are not about such a sum. */
  List<Finding> without(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> !(isSum(finding.tree()) && isUnseen(finding.tree(), new HashSet<>())))
        .toList();
  }

  private static boolean isSum(JCTree tree) {
    return switch (tree.getTag()) {
      case PLUS, MINUS, PLUS_ASG, MINUS_ASG -> true;
      default -> false;
    };
  }

  /** Whether nothing that depends on an expression's unit is ever done with its value. */
  private boolean isUnseen(JCTree expression, Set<Symbol> followed) {
    JCTree value = expression;
    while (isArithmetic(parents.get(value)) && !(value instanceof JCAssignOp)) {
      value = Objects.requireNonNull(parents.get(value));
    }
    JCTree use = value instanceof JCAssignOp ? value : parents.get(value);
    if (use instanceof JCMethodInvocation call) {
      return BLIND_TO_UNITS.contains(nameOf(call));
    }
    if (use instanceof JCFieldAccess member) {
      return BLIND_TO_UNITS.contains(member.name.toString());
    }
    if (use instanceof JCReturn) {
      return method.name.contentEquals("hashCode") && method.params.isEmpty();
    }
    JCTree target =
        use instanceof JCAssign plain
            ? plain.lhs
            : use instanceof JCAssignOp update ? update.lhs : null;
    VarSymbol variable =
        use instanceof JCVariableDecl local
            ? local.sym
            : target == null ? null : Syntax.local(target);
    return variable != null && (!followed.add(variable) || areUsesUnseen(variable, followed));
  }

  /** A variable that is never read is no probe, so its mistakes stand. */
  private boolean areUsesUnseen(VarSymbol variable, Set<Symbol> followed) {
    List<JCTree> uses =
        Syntax.findAll(method, tree -> tree instanceof JCIdent name && variable.equals(name.sym));
    return Syntax.contains(
            method,
            tree ->
                BLIND_TO_UNITS.contains(
                    tree instanceof JCMethodDecl own
                        ? own.name.toString()
                        : tree instanceof JCMethodInvocation call ? nameOf(call) : ""))
        && !uses.isEmpty()
        && uses.stream().allMatch(use -> isUnseen(use, followed));
  }

  private static boolean isArithmetic(@Nullable JCTree tree) {
    if (tree instanceof JCMethodInvocation call) {
      return PASSING.contains(nameOf(call));
    }
    return tree instanceof JCParens
        || tree instanceof JCTypeCast
        || ((tree instanceof JCBinary || tree instanceof JCUnary) && Syntax.isNumeric(tree));
  }

  private static String nameOf(JCMethodInvocation call) {
    return String.valueOf(TreeInfo.name(call.meth));
  }
}
