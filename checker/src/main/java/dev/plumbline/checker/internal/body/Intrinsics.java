package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.sources.library.TagNotation;
import dev.plumbline.checker.internal.tags.Agreement;
import dev.plumbline.checker.internal.tags.AngleConversion;
import dev.plumbline.checker.internal.tags.Constant;
import dev.plumbline.checker.internal.tags.Label;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Product;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Library methods that behave like operators; see {@link BuiltInRule}. */
final class Intrinsics {
  /** A power beyond this is no physical formula, and its unit is not worked out. */
  private static final double MAX_EXPONENT = 64;

  /** Holds what needs the unit table, so that it is read only by code that has angles. */
  private static final class Angles {
    static final AngleConversion TO_RADIANS = new AngleConversion("deg", "rad");
    static final AngleConversion TO_DEGREES = new AngleConversion("rad", "deg");
    static final TagTree RATIO = TagNotation.parse("1");
    static final TagTree RADIANS = TagNotation.parse("rad");
  }

  private static final Pattern LOGARITHM = Pattern.compile("(^l|L)(og|n)(?![a-z])");

  private final Body body;
  private final JCTree at;
  private final MethodSymbol method;
  private final List<Operand> operands;
  private final Operations operations;

  Intrinsics(Body body, JCTree at, MethodSymbol method, List<Operand> operands) {
    this.body = body;
    this.at = at;
    this.method = method;
    this.operands = operands;
    this.operations = body.operations;
  }

  TagTree apply(BuiltInRule rule) {
    if (operands.size() < rule.operands()) {
      return TagTree.ALREADY_REPORTED;
    }
    TagTree first = operands.get(0).value();
    return switch (rule) {
      case SAME -> first.stored();
      case COPY -> (operands.size() > 2 ? first.map(Tags::atAnyIndex) : first).asFreshArray(true);
      case MAGNITUDE -> magnitude(first.tags());
      case NEGATE -> TagTree.of(Product.negate(first.tags()));
      case ADD -> operations.add(at, operands.get(0), operands.get(1), 1);
      case SUBTRACT -> operations.add(at, operands.get(0), operands.get(1), -1);
      case MULTIPLY -> product(1);
      case DIVIDE -> product(-1);
      case FMA ->
          operations.add(at, new Operand(operands.get(0).tree(), product(1)), operands.get(2), 1);
      case REMAINDER, HYPOT -> operations.agree(at, "combine", operands, Agreement.UNIT_ONLY);
      case EXTREMUM -> operations.agree(at, "compare", operands, Agreement.ALL_BUT_KIND);
      case COMPARE -> {
        operations.agree(at, "compare", operands, Agreement.ALL_BUT_KIND);
        yield TagTree.NONE;
      }
      case ATAN2 -> {
        TagTree sides = operations.agree(at, "combine", operands, Agreement.UNIT_ONLY);
        yield derived(Angles.RADIANS, sides);
      }
      case SINE -> sine(operands.get(0));
      case PLAIN -> TagTree.of(Tags.PLAIN);
      case EXP ->
          Syntax.contains(operands.get(0).tree(), Intrinsics::isLogarithm)
              ? TagTree.NONE
              : TagTree.of(Tags.PLAIN);
      case SQRT -> power(first.tags(), 0.5);
      case CBRT -> power(first.tags(), 1 / 3.0);
      case POW -> {
        Constant exponent = operands.get(1).value().constant();
        yield power(first.tags(), exponent == null ? Double.NaN : exponent.value());
      }
      case TO_RADIANS -> convert(Angles.TO_RADIANS);
      case TO_DEGREES -> convert(Angles.TO_DEGREES);
      default -> throw new IllegalArgumentException(rule + " is a rule for streams");
    };
  }

  /** A library's result, which is as much the user's as the value it was computed from. */
  static TagTree derived(TagTree result, TagTree source) {
    PossibleUnits unit = result.tags().unit();
    PossibleUnits from = source.tags().unit();
    return unit == null || from == null
        ? result
        : result.with(result.tags().with(unit.withEvidence(unit.evidence().or(from.evidence()))));
  }

  private TagTree sine(Operand angle) {
    TagTree phase = operations.phase(angle.value());
    body.flows.check(
        new Operand(angle.tree(), phase, angle.role()), Angles.RADIANS, Place.parameter(method, 0));
    return Angles.RATIO;
  }

  /** A call to {@code log}, or a name such as {@code meanLogRange}. */
  private static boolean isLogarithm(JCTree tree) {
    Name name = TreeInfo.name(tree);
    return name != null && LOGARITHM.matcher(name).find();
  }

  private static TagTree magnitude(Tags tags) {
    Label epoch = tags.get(Facet.EPOCH);
    return tags.isAlreadyReported() || tags.isPlainNumber()
        ? TagTree.of(tags)
        : TagTree.of(
            Tags.of(tags.unit())
                .withOrigins(tags.origins())
                .with(Facet.EPOCH, epoch == null || epoch.isInstant() ? null : epoch));
  }

  private TagTree product(int sign) {
    return operations.product(
        at, List.of(operands.get(0).value().term(1), operands.get(1).value().term(sign)));
  }

  private TagTree power(Tags base, double exponent) {
    PossibleUnits unit = base.unit();
    if (unit == null || !(Math.abs(exponent) <= MAX_EXPONENT)) {
      return base.isAlreadyReported() ? TagTree.ALREADY_REPORTED : TagTree.NONE;
    }
    return operations.checkTemperature(at, Tags.of(unit.pow(exponent)), List.of());
  }

  private TagTree convert(AngleConversion conversion) {
    Operand angle = operands.get(0);
    if (body.guesses != null) {
      angle = body.guesses.number(angle, conversion.takes(), false);
      // The argument of toRadians(e7) * 1e-7 is not in degrees.
      if (!body.arithmetic.isScaled(at)) {
        body.listener.demand(
            angle.value().tags(),
            body.guesses.fromLibrary(TagTree.of(conversion.takes()), method, at).tags(),
            angle.tree());
      }
    }
    Tags given = angle.value().tags();
    boolean scaled = body.arithmetic.isScaled(at);
    Tags result = conversion.apply(given, scaled, body.strict);
    PossibleUnits unit = given.unit();
    if (result != null || unit == null) {
      return result == null ? TagTree.NONE : TagTree.of(result);
    }
    if (unit.evidence().isLibrary() && !body.strict) {
      return TagTree.of(Objects.requireNonNull(conversion.apply(Tags.NONE, scaled, false)));
    }
    Mismatch mismatch = new Mismatch(Facet.UNIT, given, conversion.parameter(given));
    body.findings.add(
        body.findings
            .messages()
            .angle(angle.tree(), angle.role(), mismatch, Place.parameter(method, 0)));
    return TagTree.ALREADY_REPORTED;
  }
}
