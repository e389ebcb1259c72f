package dev.plumbline.checker.internal.body;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCYield;
import dev.plumbline.checker.internal.body.Locals.State;
import dev.plumbline.checker.internal.declared.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Switch statements and expressions. */
final class Switches {
  private record Arms(Value expected, List<Operand> values) {}

  private final Body body;
  private final Map<JCTree, Arms> open = new HashMap<>(0);

  Switches(Body body) {
    this.body = body;
  }

  void statement(JCSwitch tree) {
    State entry = cases(tree, tree.selector, tree.cases);
    if (!isExhaustive(tree.cases)) {
      body.locals.merge(entry);
    }
  }

  Value expression(JCSwitchExpression tree, Value expected) {
    Arms arms = new Arms(expected, new ArrayList<>());
    open.put(tree, arms);
    cases(tree, tree.selector, tree.cases);
    open.remove(tree);
    return body.flows.choice(tree, arms.values);
  }

  void yieldValue(JCYield tree) {
    Arms arms = open.get(tree.target);
    Value value = body.expressions.evaluate(tree.value, arms == null ? Value.NONE : arms.expected);
    if (arms != null) {
      arms.values.add(new Operand(tree.value, value));
    }
    body.statements.breakOutOf(tree.target);
  }

  /** Runs the cases, and returns the state in which one is chosen. */
  private State cases(JCTree tree, JCTree selector, List<JCCase> cases) {
    Operand selected = new Operand(Syntax.bare(selector), body.evaluate(selector));
    State entry = body.locals.leave();
    for (JCCase each : cases) {
      body.locals.merge(entry);
      for (JCTree label : Syntax.children(each)) {
        if (!(label instanceof JCStatement)) {
          body.storage.match(label, selected);
        }
      }
      body.statements.runAll(each.stats);
      if (((CaseTree) each).getCaseKind() == CaseTree.CaseKind.RULE) {
        body.statements.breakOutOf(tree);
      }
    }
    body.statements.land(tree);
    return entry;
  }

  /** A default makes a switch exhaustive, and Java demands it of one with a pattern or null. */
  private static boolean isExhaustive(List<JCCase> cases) {
    for (CaseTree each : cases) {
      List<? extends ExpressionTree> constants = each.getExpressions();
      if (constants.isEmpty() || constants.get(0).getKind() == Tree.Kind.NULL_LITERAL) {
        return true;
      }
    }
    return false;
  }
}
