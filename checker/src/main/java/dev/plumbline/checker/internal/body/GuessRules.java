package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.sources.names.UnitWords;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Constant;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.ImplausibleAngles;
import dev.plumbline.checker.internal.tags.KnownFactors;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.Term;
import dev.plumbline.model.Facet;
import java.util.List;

/** The rules that are too unsure for a tagged build, and so apply only when names are read. */
final class GuessRules {
  private final Declarations declarations;
  private final Symbol member;
  private final Findings findings;

  GuessRules(Declarations declarations, Symbol member, Findings findings) {
    this.declarations = declarations;
    this.member = member;
    this.findings = findings;
  }

  /** A call's result, with the unit that its library usually gives if nothing else is known. */
  TagTree resultOf(Call call, TagTree result) {
    if (result.tags().unit() == null && !result.tags().isAlreadyReported()) {
      TagTree usual = declarations.defaultResult(call.method(), findings::fileMentions);
      return fromLibrary(
          declarations.hierarchy().overlay(result, usual), call.method(), call.tree());
    }
    return fromLibrary(result, call.method(), call.tree());
  }

  /** A value whose shipped tags now count even against other shipped tags, and say where from. */
  TagTree fromLibrary(TagTree value, Symbol source, JCTree at) {
    return value
        .with(
            value.tags().asReportable(() -> evidence(Clue.Source.LIBRARY, nameOf(source), "", at)))
        .withElement(element -> fromLibrary(element, source, at));
  }

  private static String nameOf(Symbol member) {
    return member.isConstructor() ? member.owner.name.toString() : member.name.toString();
  }

  /**
   * An operand, with the unit that its size betrays if it is a constant that cannot be in the
   * needed one.
   *
   * @param beside whether it is compared with or added to a value, and not stored as one
   */
  Operand number(Operand operand, Tags needed, boolean beside) {
    Constant constant = operand.value().constant();
    PossibleUnits unit = needed.unit();
    String other =
        constant == null || unit == null
            ? null
            : ImplausibleAngles.unitOf(constant.value(), unit, beside);
    if (other == null) {
      return operand;
    }
    Evidence evidence =
        evidence(Clue.Source.NUMBER, operand.tree().toString(), other, operand.tree());
    return new Operand(
        operand.tree(), TagTree.of(Tags.of(PossibleUnits.parse(other, evidence))), operand.role());
  }

  /** Reports a well-known factor that is upside down, wherever the product goes. */
  void checkFactor(JCTree at, List<Term> terms, Tags product) {
    PossibleUnits meant = KnownFactors.meantTarget(terms, product);
    if (meant != null) {
      findings.add(
          findings
              .messages()
              .invertedFactor(at, new Mismatch(Facet.UNIT, product, Tags.of(meant))));
    }
  }

  /** Reports a number that is printed with another unit of the same dimension after it. */
  void checkLabel(Operand number, JCTree literal, String label) {
    PossibleUnits unit = number.value().tags().unit();
    String named =
        unit == null || !Syntax.isNumeric(number.tree()) ? null : UnitWords.leadingLabel(label);
    if (unit == null || named == null) {
      return;
    }
    PossibleUnits needed =
        PossibleUnits.parse(named, evidence(Clue.Source.TEXT, label.strip(), named, literal));
    Mismatch mismatch = Mismatch.inFlow(Tags.of(unit), Tags.of(needed), false);
    if (mismatch != null
        && unit.otherBranch() == null
        && needed.dimension().equals(unit.derivation().base().dimension())) {
      findings.add(
          findings
              .messages()
              .flow(number.tree(), "", mismatch, Place.assigned(literal, false), false));
    }
  }

  private Evidence evidence(Clue.Source source, String subject, String tag, JCTree at) {
    return Evidence.of(
        new Clue(
            source,
            subject,
            tag,
            DeclarationPositions.inFileOf(member, at.getPreferredPosition())));
  }
}
