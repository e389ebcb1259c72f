package dev.plumbline.checker.internal.fix;

import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Remedy;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Clue.Source;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.UnitCandidate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the fix for a finding that has one: a missing or inverted factor, or swapped arguments. */
public final class Fixes {
  private static final Map<String, String> OPPOSITES =
      Map.of(
          "toDegrees",
          "toRadians",
          "toRadians",
          "toDegrees",
          "radiansToDegrees",
          "degreesToRadians",
          "degreesToRadians",
          "radiansToDegrees",
          "getDegrees",
          "getRadians",
          "getRadians",
          "getDegrees");

  private final JCCompilationUnit file;
  private final String text;
  private final SourcePositions positions;

  public Fixes(JCCompilationUnit file, String text, SourcePositions positions) {
    this.file = file;
    this.text = text;
    this.positions = positions;
  }

  public @Nullable Fix of(Finding finding) {
    Mismatch mismatch = finding.mismatch();
    if (mismatch == null) {
      return null;
    }
    Remedy remedy =
        finding.remedy() instanceof Remedy.Qualified qualified
            ? qualified.remedy()
            : finding.remedy();
    List<Clue> clues =
        Stream.of(mismatch.found(), mismatch.needed())
            .flatMap(side -> mismatch.evidenceOf(side).chain().stream())
            .toList();
    boolean certain =
        clues.stream()
            .noneMatch(
                clue ->
                    clue.cause() != null
                        || EnumSet.of(Source.NAME, Source.COMMENT, Source.TEXT, Source.CONVENTION)
                            .contains(clue.source()));
    // Two names that fit each other's place, or a factor between them, bear each other out.
    if (remedy instanceof Remedy.Swap swap) {
      boolean pure =
          !(source(swap.first()) + source(swap.second()))
              .matches("(?s).*(\\+\\+|--|=|next|read|poll|remove|pop).*");
      return fix(
          pure
              ? List.of(
                  replace(swap.first(), source(swap.second())),
                  replace(swap.second(), source(swap.first())))
              : List.of(),
          true);
    }
    TreePath path =
        TreePath.getPath(
            file, remedy instanceof Remedy.Convert convert ? convert.value() : finding.tree());
    if (path == null) {
      return null;
    }
    boolean number =
        mismatch.evidenceOf(mismatch.found()).clues().stream()
            .anyMatch(clue -> clue.source() == Source.NUMBER);
    if (number
        && path.getParentPath().getLeaf() instanceof JCMethodInvocation call
        && OPPOSITES.containsKey(nameOf(call))) {
      return fix(List.of(opposite(call)), true);
    }
    if (!(remedy instanceof Remedy.Convert convert)
        || convert.offset() != 0
        || convert.value() instanceof JCAssignOp
        || !convert.note().matches("|, or call.*")) {
      return null;
    }
    boolean inverted =
        UnitCandidate.close(convert.applied() * convert.factor(), 1)
            && !UnitCandidate.close(convert.factor(), 1);
    return fix(
        convert.applied() == 1
            ? missing(path, convert)
            : inverted ? inverted(path, convert) : List.of(),
        certain || inverted);
  }

  private static @Nullable Fix fix(List<Edit> edits, boolean sure) {
    return edits.isEmpty()
            || edits.stream().anyMatch(edit -> edit.start() < 0 || edit.end() < edit.start())
        ? null
        : new Fix(edits, sure);
  }

  private List<Edit> missing(TreePath path, Remedy.Convert convert) {
    JCTree value = convert.value();
    if (value instanceof JCMethodInvocation call
        && call.args.isEmpty()
        && OPPOSITES.containsKey(nameOf(call))
        && convert.note().contains("Math.to")
        && TreeInfo.symbol(call.meth) instanceof MethodSymbol getter
        && getter.owner.name.contentEquals("Rotation2d")) {
      return List.of(opposite(call));
    }
    if (TreeInfo.skipParens(value) instanceof JCMethodInvocation call
        && !call.args.isEmpty()
        && OPPOSITES.containsKey(nameOf(call))) {
      // In sin(toDegrees(x)), the converter may be the wrong one, or one too many.
      return List.of();
    }
    // In (long) seconds, the fraction must be converted before it is cut off.
    boolean truncates =
        value instanceof JCTypeCast cast && isWhole(cast.type) && !isWhole(cast.expr.type);
    JCTree operand = truncates ? ((JCTypeCast) value).expr : value;
    return converted(
        operand,
        operand,
        convert,
        truncates ? TypeTag.DOUBLE : Destinations.typeOf(path),
        truncates || Destinations.bindsTighterThanProduct(path));
  }

  /** A product of one value and constants gets the right factor in place of those constants. */
  private List<Edit> inverted(TreePath path, Remedy.Convert convert) {
    if (!(convert.value() instanceof JCBinary product) || !isProduct(product)) {
      return List.of();
    }
    if (isConstant(product.rhs)
        && !isProduct(TreeInfo.skipParens(product.lhs))
        && !isWhole(product.type)) {
      // Turning the operator round keeps a named constant.
      return List.of(new Edit(product.pos, product.pos + 1, product.hasTag(Tag.MUL) ? "/" : "*"));
    }
    JCTree value = product;
    while (TreeInfo.skipParens(value) instanceof JCBinary step
        && isProduct(step)
        && (isConstant(step.rhs) || (isConstant(step.lhs) && step.hasTag(Tag.MUL)))) {
      value = isConstant(step.rhs) ? step.lhs : step.rhs;
    }
    return value.equals(product) || isProduct(TreeInfo.skipParens(value))
        ? List.of()
        : converted(product, value, convert, Destinations.typeOf(path), false);
  }

  /** Replaces a tree with an operand's conversion, unless the destination's type could spoil it. */
  private List<Edit> converted(
      JCTree tree,
      JCTree operand,
      Remedy.Convert convert,
      TypeTag destination,
      boolean parenthesized) {
    boolean radians = convert.to().startsWith("rad");
    boolean unknown = destination == TypeTag.NONE;
    TypeTag from = Destinations.primitive(operand.type);
    if (unknown
        ? from == TypeTag.FLOAT || (from != TypeTag.DOUBLE && !radians)
        : radians && destination.isSubRangeOf(TypeTag.LONG)) {
      return List.of();
    }
    TypeTag target = unknown ? TypeTag.DOUBLE : destination;
    boolean simple =
        !(operand instanceof JCBinary
                || operand instanceof JCConditional
                || operand instanceof JCAssign
                || operand.hasTag(Tag.SWITCH_EXPRESSION))
            || isProduct(operand);
    return List.of(
        replace(
            tree,
            new Conversions(text, convert, target)
                .of(source(operand), simple, isWhole(operand.type), parenthesized)));
  }

  private Edit opposite(JCMethodInvocation call) {
    int end = (int) positions.getEndPosition(file, call.meth);
    return new Edit(
        end - nameOf(call).length(), end, Objects.requireNonNull(OPPOSITES.get(nameOf(call))));
  }

  private Edit replace(JCTree tree, String replacement) {
    return new Edit(
        (int) positions.getStartPosition(file, tree),
        (int) positions.getEndPosition(file, tree),
        replacement);
  }

  private String source(JCTree tree) {
    Edit span = replace(tree, "");
    return span.start() < 0 || span.end() < span.start()
        ? ""
        : text.substring(span.start(), span.end());
  }

  private static String nameOf(JCMethodInvocation call) {
    return String.valueOf(TreeInfo.name(call.meth));
  }

  private static boolean isProduct(JCTree tree) {
    return tree.hasTag(Tag.MUL) || tree.hasTag(Tag.DIV);
  }

  private static boolean isConstant(JCTree tree) {
    return tree.type != null && tree.type.constValue() != null;
  }

  private static boolean isWhole(@Nullable Type type) {
    return Destinations.primitive(type).isSubRangeOf(TypeTag.LONG);
  }
}
