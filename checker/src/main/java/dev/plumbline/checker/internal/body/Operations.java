package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.tags.Agreement;
import dev.plumbline.checker.internal.tags.KnownFactors;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.Outcome;
import dev.plumbline.checker.internal.tags.Phases;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Product;
import dev.plumbline.checker.internal.tags.Sum;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.Temperatures;
import dev.plumbline.checker.internal.tags.Term;
import dev.plumbline.model.Facet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the rules that can refuse their operands, for operators and {@code Math} alike. */
final class Operations {
  private final Findings findings;
  private final FlowListener listener;
  private final @Nullable GuessRules guesses;
  private final boolean strict;

  Operations(
      Findings findings, FlowListener listener, @Nullable GuessRules guesses, boolean strict) {
    this.listener = listener;
    this.guesses = guesses;
    this.findings = findings;
    this.strict = strict;
  }

  boolean isGuessing() {
    return guesses != null;
  }

  /** Checks a number against the unit that the text after it names, as in {@code t + " ms"}. */
  void labelled(Operand number, JCTree text) {
    if (guesses != null
        && text instanceof JCLiteral literal
        && literal.value instanceof String label) {
      guesses.checkLabel(number, literal, label);
    }
  }

  TagTree product(JCTree at, List<Term> terms) {
    Tags product =
        Product.of(guesses == null ? terms : KnownFactors.withoutHiddenUnits(terms), strict);
    if (guesses != null) {
      guesses.checkFactor(at, terms, product);
    }
    return checkTemperature(at, product, terms);
  }

  /** A product or power, unless it has a Celsius temperature where it needs an absolute one. */
  TagTree checkTemperature(JCTree at, Tags product, List<Term> factors) {
    PossibleUnits unit = product.unit();
    if (unit == null
        || unit.evidence().isLibrary()
        || !Temperatures.needsAbsolute(product, factors)) {
      return TagTree.of(product);
    }
    findings.add(findings.messages().notAbsolute(at, product));
    return TagTree.ALREADY_REPORTED;
  }

  /** A term of the argument of a sine; see {@link Phases#inSine}. */
  TagTree phase(TagTree term) {
    return term.with(Phases.inSine(term.tags(), strict, guesses != null));
  }

  /** A chain of additions and subtractions; see {@link Sum#of}. */
  TagTree sum(List<JCBinary> chain, List<Term> terms, double divisor) {
    List<Term> read = guesses == null ? terms : new ArrayList<>(terms);
    Tags known =
        guesses == null ? Tags.NONE : firstWithUnit(terms.stream().map(Term::tags).toList());
    for (int i = 0; guesses != null && i < terms.size(); i++) {
      JCTree tree = i == 0 ? chain.get(0).lhs : chain.get(i - 1).rhs;
      read.set(
          i,
          beside(new Operand(tree, TagTree.of(terms.get(i))), known)
              .value()
              .term(terms.get(i).sign()));
    }
    Outcome outcome = Sum.of(read, divisor, strict);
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
    List<Term> terms =
        List.of(
            beside(left, right.value().tags()).value().term(1),
            beside(right, left.value().tags()).value().term(sign));
    return result(Sum.of(terms, 1, strict), at, verb(sign), left.tree(), right.tree());
  }

  /** What operands that must agree have in common. */
  TagTree agree(JCTree at, String verb, List<Operand> given, List<Facet> facets) {
    List<Operand> operands = given;
    if (guesses != null) {
      Tags known = firstWithUnit(given.stream().map(operand -> operand.value().tags()).toList());
      operands = given.stream().map(operand -> beside(operand, known)).toList();
    }
    Operand left = operands.get(0);
    Tags shared = left.value().tags();
    for (Operand right : operands.subList(1, operands.size())) {
      Outcome outcome = Agreement.of(shared, right.value().tags(), facets, strict);
      shared = result(outcome, at, verb, left.tree(), right.tree()).tags();
      left = left.value().isEmpty() ? right : left;
    }
    return TagTree.of(shared);
  }

  /** An operand that must have the unit of another, with what that suggests about it. */
  private Operand beside(Operand operand, Tags other) {
    if (guesses == null) {
      return operand;
    }
    if (!operand.value().tags().equals(other)) {
      listener.demand(operand.value().tags(), other, operand.tree());
    }
    return guesses.number(operand, other, true);
  }

  private static Tags firstWithUnit(List<Tags> operands) {
    return operands.stream().filter(tags -> tags.unit() != null).findFirst().orElse(Tags.NONE);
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
