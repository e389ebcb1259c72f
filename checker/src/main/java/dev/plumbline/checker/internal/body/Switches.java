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
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Switch statements and expressions. */
final class Switches {
  private record Arms(TagTree expected, List<Operand> values) {}

  private final Interpreter interpreter;
  private final Locals locals;
  private final Jumps jumps;
  private final Storage storage;
  private final Flows flows;
  private final Map<JCTree, Arms> open = new HashMap<>(0);

  Switches(Interpreter interpreter, Locals locals, Jumps jumps, Storage storage, Flows flows) {
    this.interpreter = interpreter;
    this.locals = locals;
    this.jumps = jumps;
    this.storage = storage;
    this.flows = flows;
  }

  void statement(JCSwitch tree) {
    State entry = cases(tree, tree.selector, tree.cases);
    if (!isExhaustive(tree.cases)) {
      locals.merge(entry);
    }
  }

  TagTree expression(JCSwitchExpression tree, TagTree expected) {
    Arms arms = new Arms(expected, new ArrayList<>());
    open.put(tree, arms);
    cases(tree, tree.selector, tree.cases);
    open.remove(tree);
    return flows.choice(tree, arms.values);
  }

  void yieldValue(JCYield tree) {
    Arms arms = open.get(tree.target);
    TagTree value = interpreter.evaluate(tree.value, arms == null ? TagTree.NONE : arms.expected);
    if (arms != null) {
      arms.values.add(new Operand(tree.value, value));
    }
    jumps.breakOutOf(tree.target);
  }

  /** Runs the cases, and returns the state in which one is chosen. */
  private State cases(JCTree tree, JCTree selector, List<JCCase> cases) {
    Operand selected = new Operand(Syntax.bare(selector), interpreter.evaluate(selector));
    State entry = locals.leave();
    for (JCCase each : cases) {
      locals.merge(entry);
      for (JCTree label : Syntax.children(each)) {
        if (!(label instanceof JCStatement)) {
          storage.match(label, selected);
        }
      }
      interpreter.runAll(each.stats);
      if (((CaseTree) each).getCaseKind() == CaseTree.CaseKind.RULE) {
        jumps.breakOutOf(tree);
      }
    }
    jumps.landBreaks(tree);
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
