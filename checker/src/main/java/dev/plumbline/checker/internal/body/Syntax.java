package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about javac's trees. Code with Java errors may lack types and symbols anywhere. */
final class Syntax {
  private Syntax() {}

  static JCTree bare(JCTree tree) {
    JCTree inner = tree;
    while (inner instanceof JCParens parens) {
      inner = parens.expr;
    }
    return inner;
  }

  static JCTree uncast(JCTree tree) {
    JCTree inner = bare(tree);
    while (inner instanceof JCTypeCast cast) {
      inner = bare(cast.expr);
    }
    return inner;
  }

  /** The value of a numeric Java constant expression. */
  static @Nullable Number constant(JCTree tree) {
    return tree.type != null && tree.type.isNumeric() && tree.type.constValue() instanceof Number n
        ? n
        : null;
  }

  /** The index of an array access, or −1 if it is not a constant. */
  static int index(JCArrayAccess access) {
    Number index = constant(access.index);
    return index == null ? -1 : index.intValue();
  }

  static boolean isNumeric(JCTree tree) {
    return tree.type != null && tree.type.isNumeric();
  }

  static @Nullable Symbol symbol(JCTree tree) {
    Symbol symbol = TreeInfo.symbol(bare(tree));
    // A static import may stand for a copy of the symbol, which has no annotations.
    return symbol == null ? null : symbol.baseSymbol();
  }

  /** What names the object that a field or getter is read from: {@code a} in {@code a.b()}. */
  static @Nullable Symbol holder(JCTree tree) {
    JCTree member =
        tree instanceof JCMethodInvocation call && call.args.isEmpty() ? call.meth : tree;
    if (!(member instanceof JCFieldAccess access)) {
      return null;
    }
    return symbol(access.selected instanceof JCMethodInvocation call ? call.meth : access.selected);
  }

  /** The local variable or parameter that an expression names. */
  static @Nullable VarSymbol local(JCTree tree) {
    return symbol(tree) instanceof VarSymbol variable && !isField(variable) ? variable : null;
  }

  static boolean isThis(JCTree tree) {
    return bare(tree) instanceof JCIdent name
        && (name.name.equals(name.name.table.names._this)
            || name.name.equals(name.name.table.names._super));
  }

  static boolean isField(VarSymbol variable) {
    return variable.owner instanceof Symbol.ClassSymbol;
  }

  /** Whether a tree, or any part of it, passes a test. */
  static boolean contains(JCTree tree, Predicate<JCTree> test) {
    return !findAll(tree, test).isEmpty();
  }

  /** The tree and its parts that pass a test. It needs no stack, however deep the tree is. */
  static List<JCTree> findAll(JCTree tree, Predicate<JCTree> test) {
    List<JCTree> found = new ArrayList<>(0);
    Deque<JCTree> pending = new ArrayDeque<>(List.of(tree));
    while (!pending.isEmpty()) {
      JCTree next = pending.remove();
      if (test.test(next)) {
        found.add(next);
      }
      pending.addAll(children(next));
    }
    return found;
  }

  /** A tree's children. This is the way into syntax that is newer than Java 17. */
  static List<JCTree> children(JCTree parent) {
    List<JCTree> children = new ArrayList<>();
    parent.accept(
        new TreeScanner() {
          @Override
          public void scan(@Nullable JCTree child) {
            if (child != null) {
              children.add(child);
            }
          }
        });
    return children;
  }
}
