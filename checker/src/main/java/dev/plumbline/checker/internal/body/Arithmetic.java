package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.plumbline.checker.internal.body.Locals.State;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Agreement;
import dev.plumbline.checker.internal.tags.Constant;
import dev.plumbline.checker.internal.tags.Product;
import dev.plumbline.checker.internal.tags.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Java's operators. A chain such as {@code deg * Math.PI / 180} is taken apart into its terms, so
 * that the rules see its constants together and its length needs no stack.
 */
final class Arithmetic {
  private final Interpreter interpreter;
  private final Operations operations;
  private final Locals locals;
  private final Symtab symbols;

  /** The constant factor around a sum or call that is about to be evaluated. */
  private final Map<JCTree, Double> factors = new HashMap<>(0);

  private final Set<JCTree> phases = new HashSet<>(0);

  Arithmetic(Interpreter interpreter, Operations operations, Locals locals, Symtab symbols) {
    this.interpreter = interpreter;
    this.operations = operations;
    this.locals = locals;
    this.symbols = symbols;
  }

  TagTree unary(JCUnary tree) {
    TagTree value = interpreter.evaluate(tree.arg);
    Constant constant = value.constant();
    return switch (tree.getTag()) {
      case NEG ->
          constant != null
              ? TagTree.of(constant.withValue(-constant.value()))
              : TagTree.of(Product.negate(value.tags()));
      case NOT, COMPL -> TagTree.NONE;
      default -> value;
    };
  }

  TagTree binary(JCBinary tree) {
    Tag tag = tree.getTag();
    if (isProduct(tag)) {
      return product(tree);
    }
    if (isSum(tag) && Syntax.isNumeric(tree)) {
      return sum(tree);
    }
    boolean compares =
        switch (tag) {
          case LT, GT, LE, GE -> true;
          case EQ, NE -> Syntax.isNumeric(tree.lhs) || Syntax.isNumeric(tree.rhs);
          default -> false;
        };
    if (!compares && tag != Tag.MOD) {
      return unchecked(tree);
    }
    List<Operand> operands = List.of(operand(tree.lhs), operand(tree.rhs));
    TagTree shared =
        compares
            ? operations.agree(tree, "compare", operands, Agreement.ALL_BUT_KIND)
            : operations.agree(tree, "combine", operands, Agreement.UNIT_ONLY);
    return compares ? TagTree.NONE : shared;
  }

  /** The value that a compound assignment computes. */
  TagTree compound(JCAssignOp tree, Operand left) {
    Tag tag = tree.getTag().noAssignOp();
    Operand right = operand(tree.rhs);
    if (isProduct(tag)) {
      List<Term> terms = new ArrayList<>(List.of(left.value().term(1)));
      addFactor(terms, right.value(), sign(tag), false);
      return operations.product(tree, terms);
    }
    if (isSum(tag) && !symbols.stringType.tsym.equals(tree.type == null ? null : tree.type.tsym)) {
      return operations.add(tree, left, right, sign(tag));
    }
    return tag == Tag.MOD
        ? operations.agree(tree, "combine", List.of(left, right), Agreement.UNIT_ONLY)
        : TagTree.NONE;
  }

  /** Notes that an expression, which is about to be evaluated, is the argument of a sine. */
  void expectPhase(JCTree argument) {
    if (Syntax.uncast(argument) instanceof JCBinary sum && isSum(sum.getTag())) {
      phases.add(sum);
    }
  }

  /** Whether a call's result is multiplied or divided by a constant. */
  boolean isScaled(JCTree call) {
    return factors.containsKey(call);
  }

  private Operand operand(JCTree tree) {
    return new Operand(tree, interpreter.evaluate(tree));
  }

  private TagTree sum(JCBinary tree) {
    List<JCBinary> chain = chain(tree);
    List<Term> terms = new ArrayList<>(chain.size() + 1);
    terms.add(addend(tree, chain.get(0).lhs).term(1));
    for (JCBinary step : chain) {
      terms.add(addend(tree, step.rhs).term(sign(step.getTag())));
    }
    return areUntagged(terms)
        ? TagTree.NONE
        : operations.sum(chain, terms, Math.rint(1e6 / factors.getOrDefault(tree, 1.0)) / 1e6);
  }

  private TagTree addend(JCBinary sum, JCTree term) {
    TagTree value = interpreter.evaluate(term);
    return phases.contains(sum) ? operations.phase(value) : value;
  }

  private TagTree product(JCBinary tree) {
    List<JCBinary> chain = chain(tree);
    JCTree first = chain.get(0).lhs;
    noteFactor(first, chain);
    List<Term> terms = new ArrayList<>(chain.size() + 1);
    addFactor(terms, interpreter.evaluate(first), 1, !first.hasTag(Tag.PARENS));
    for (JCBinary step : chain) {
      addFactor(terms, interpreter.evaluate(step.rhs), sign(step.getTag()), false);
    }
    if (!areUntagged(terms)) {
      return operations.product(tree, terms);
    }
    Number folded = Syntax.constant(tree);
    return folded == null
        ? TagTree.NONE
        : TagTree.of(Constant.product(folded.doubleValue(), terms));
  }

  /**
   * Adds a factor. The constants that lead a product count one by one, as they would at its end;
   * those in parentheses are one constant, unless a well-known conversion is among them.
   */
  private void addFactor(List<Term> terms, TagTree value, int sign, boolean leading) {
    Constant constant = value.constant();
    if (constant == null
        || constant.factors().isEmpty()
        || !(leading || operations.isGuessing() || constant.containsConversion())) {
      terms.add(value.term(sign));
      return;
    }
    for (Constant factor : constant.factors()) {
      terms.add(TagTree.of(factor).term(sign));
    }
  }

  /** Tells the sums and calls in a product what scales them: {@code (a + b) / 2} is a midpoint. */
  private void noteFactor(JCTree first, List<JCBinary> chain) {
    Number leading = Syntax.constant(first);
    double factor = leading == null ? 1 : leading.doubleValue();
    for (JCBinary step : chain) {
      Number constant = Syntax.constant(step.rhs);
      if (constant != null) {
        factor =
            step.hasTag(Tag.DIV)
                ? factor / constant.doubleValue()
                : factor * constant.doubleValue();
      }
    }
    noteFactor(first, factor);
    for (JCBinary step : chain) {
      noteFactor(step.rhs, factor);
    }
  }

  private void noteFactor(JCTree operand, double factor) {
    JCTree inner = Syntax.uncast(operand);
    if (factor != 1 && (inner.hasTag(Tag.PLUS) || inner.hasTag(Tag.APPLY))) {
      factors.put(inner, factor);
    }
  }

  /** Logic, bit operations and string concatenation: only what is inside them is checked. */
  private TagTree unchecked(JCBinary tree) {
    if ((tree.hasTag(Tag.SR) || tree.hasTag(Tag.USR))
        && Integer.valueOf(1).equals(Syntax.constant(tree.rhs))) {
      noteFactor(tree.lhs, 0.5);
    }
    List<JCBinary> chain = chain(tree);
    Operand last = operand(chain.get(0).lhs);
    for (JCBinary step : chain) {
      State skipped = locals.save();
      operations.labelled(last, step.rhs);
      last = operand(step.rhs);
      if (step.hasTag(Tag.AND) || step.hasTag(Tag.OR)) {
        locals.merge(skipped);
      }
    }
    return TagTree.NONE;
  }

  /** The operations down the left side that belong with this one, first to last. */
  private static List<JCBinary> chain(JCBinary tree) {
    if (!(Syntax.bare(tree.lhs) instanceof JCBinary)) {
      return List.of(tree);
    }
    Deque<JCBinary> chain = new ArrayDeque<>();
    chain.add(tree);
    while (Syntax.bare(chain.getFirst().lhs) instanceof JCBinary left && continues(tree, left)) {
      chain.addFirst(left);
    }
    return new ArrayList<>(chain);
  }

  private static boolean continues(JCBinary root, JCBinary left) {
    Tag outer = root.getTag();
    Tag inner = left.getTag();
    boolean alike =
        outer == inner || (isSum(outer) && isSum(inner)) || (isProduct(outer) && isProduct(inner));
    return alike
        && Syntax.isNumeric(root) == Syntax.isNumeric(left)
        && (Syntax.constant(left) == null || Syntax.constant(root) != null);
  }

  private static boolean areUntagged(List<Term> terms) {
    for (Term term : terms) {
      if (!term.tags().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSum(Tag tag) {
    return tag == Tag.PLUS || tag == Tag.MINUS;
  }

  private static boolean isProduct(Tag tag) {
    return tag == Tag.MUL || tag == Tag.DIV;
  }

  private static int sign(Tag tag) {
    return tag == Tag.MINUS || tag == Tag.DIV ? -1 : 1;
  }
}
