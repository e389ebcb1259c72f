package dev.plumbline.checker.internal.body;

import dev.plumbline.checker.internal.tags.Phases;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Temperatures;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.tags.Agreement;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.Outcome;
import dev.plumbline.checker.internal.tags.Product;
import dev.plumbline.checker.internal.tags.Sum;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.Term;
import dev.plumbline.model.Facet;
import java.util.List;

/** Applies the rules that can refuse their operands, for operators and {@code Math} alike. */
final class Operations {
  private final Findings findings;
  private final boolean strict;

  Operations(Findings findings, boolean strict) {
    this.findings = findings;
    this.strict = strict;
  }

  TagTree product(JCTree at, List<Term> terms) {
    return checkTemperature(at, Product.of(terms, strict), terms);
  }

  /** A product or power, unless it has a Celsius temperature where it needs an absolute one. */
  TagTree checkTemperature(JCTree at, Tags product, List<Term> factors) {
    PossibleUnits unit = product.unit();
    if (unit == null || unit.evidence().isLibrary() || !Temperatures.needsAbsolute(product, factors)) {
      return TagTree.of(product);
    }
    findings.add(findings.messages().notAbsolute(at, product));
    return TagTree.ALREADY_REPORTED;
  }

  /** A term of the argument of a sine; see {@link Phases#inSine}. */
  TagTree phase(TagTree term) {
    return term.with(Phases.inSine(term.tags(), strict));
  }

/** A chain of additions and subtractions; see {@link Sum#of}. */
  TagTree sum(List<JCBinary> chain, List<Term> terms, double divisor) {
    Outcome outcome = Sum.of(terms, divisor, strict);
    if (outcome.mismatch() == null) {
      return TagTree.of(outcome.tags());
    }
    JCBinary step = chain.get(outcome.operand() - 1);
    return result(outcome, step, verb(terms.get(outcome.operand()).sign()), step.lhs, step.rhs);
  }

  TagTree add(JCTree at, Operand left, Operand right, int sign) {
    if (left.value().isEmpty() && right.value().isEmpty()) {
      return TagTree.NONE;
    }
    List<Term> terms = List.of(left.value().term(1), right.value().term(sign));
    return result(Sum.of(terms, 1, strict), at, verb(sign), left.tree(), right.tree());
  }

  /** What operands that must agree have in common. */
  TagTree agree(JCTree at, String verb, List<Operand> operands, List<Facet> facets) {
    Operand left = operands.get(0);
    Tags shared = left.value().tags();
    for (Operand right : operands.subList(1, operands.size())) {
      Outcome outcome = Agreement.of(shared, right.value().tags(), facets, strict);
      shared = result(outcome, at, verb, left.tree(), right.tree()).tags();
      left = left.value().isEmpty() ? right : left;
    }
    return TagTree.of(shared);
  }

  private TagTree result(Outcome outcome, JCTree at, String verb, JCTree left, JCTree right) {
    Mismatch mismatch = outcome.mismatch();
    if (mismatch != null) {
      findings.add(findings.messages().operands(at, verb, left, right, mismatch));
    }
    return TagTree.of(outcome.tags());
  }

  private static String verb(int sign) {
    return sign < 0 ? "subtract" : "add";
  }
}
