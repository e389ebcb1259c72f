package dev.plumbline.checker.internal.members;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;

/** Where in a class's source to report a mistake in a signature. */
final class ReportSites {
  private ReportSites() {}

  /** A member's declaration; for an implicit accessor its component; failing both, the class. */
  static JCTree of(JCClassDecl owner, Symbol member) {
    JCTree found = owner;
    for (JCTree tree : owner.defs) {
      if (tree instanceof JCMethodDecl method && member.equals(method.sym)) {
        return tree;
      }
      if (tree instanceof JCVariableDecl field
          && field.name.equals(member.name)
          && member.owner.equals(owner.sym)) {
        found = tree;
      }
    }
    return found;
  }

  static JCTree ofParameter(JCClassDecl owner, Symbol method, int index) {
    JCTree tree = of(owner, method);
    return tree instanceof JCMethodDecl declaration && index < declaration.params.size()
        ? declaration.params.get(index)
        : tree;
  }
}
