package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.report.Messages;
import dev.plumbline.checker.internal.rules.Agreement;
import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Mismatch;
import dev.plumbline.checker.internal.rules.Outcome;
import dev.plumbline.checker.internal.rules.Sum;
import dev.plumbline.checker.internal.rules.Tags;
import dev.plumbline.checker.internal.rules.Term;
import java.util.List;

/** Applies the rules that can refuse their operands, for operators and {@code Math} alike. */
final class Operations {
  private final Body body;

  Operations(Body body) {
    this.body = body;
  }

  /** A chain of additions and subtractions; see {@link Sum#of}. */
  Value sum(List<JCBinary> chain, List<Term> terms, double divisor) {
    Outcome outcome = Sum.of(terms, divisor, body.strict);
    if (outcome.mismatch() == null) {
      return Value.of(outcome.tags());
    }
    JCBinary step = chain.get(outcome.operand() - 1);
    return result(outcome, step, verb(terms.get(outcome.operand()).sign()), step.lhs, step.rhs);
  }

  Value add(JCTree at, Operand left, Operand right, int sign) {
    if (left.value().isEmpty() && right.value().isEmpty()) {
      return Value.NONE;
    }
    List<Term> terms = List.of(left.value().term(1), right.value().term(sign));
    return result(Sum.of(terms, 1, body.strict), at, verb(sign), left.tree(), right.tree());
  }

  /** What operands that must agree have in common. */
  Value agree(JCTree at, String verb, List<Operand> operands, List<Facet> facets) {
    Operand left = operands.get(0);
    Tags shared = left.value().tags();
    for (Operand right : operands.subList(1, operands.size())) {
      Outcome outcome = Agreement.of(shared, right.value().tags(), facets, body.strict);
      shared = result(outcome, at, verb, left.tree(), right.tree()).tags();
      left = left.value().isEmpty() ? right : left;
    }
    return Value.of(shared);
  }

  private Value result(Outcome outcome, JCTree at, String verb, JCTree left, JCTree right) {
    Mismatch mismatch = outcome.mismatch();
    if (mismatch != null) {
      body.findings.add(Messages.operands(at, verb, left, right, mismatch));
    }
    return Value.of(outcome.tags());
  }

  private static String verb(int sign) {
    return sign < 0 ? "subtract" : "add";
  }
}
