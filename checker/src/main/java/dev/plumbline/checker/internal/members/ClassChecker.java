package dev.plumbline.checker.internal.members;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.body.Body;
import dev.plumbline.checker.internal.body.Compilation;
import dev.plumbline.checker.internal.body.FlowListener;
import dev.plumbline.checker.internal.body.MethodCheck;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.report.Quoter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks one top-level class. A fault in the checker costs one member, and never the build. */
public final class ClassChecker implements Body.LocalClasses {
  private final Compilation compilation;
  private final Findings findings;
  private final FlowListener listener;

  public ClassChecker(Compilation compilation, Quoter quoter, FlowListener listener) {
    this.listener = listener;
    this.compilation = compilation;
    this.findings = new Findings(quoter);
  }

  public List<Finding> check(JCClassDecl tree) {
    check(tree, null);
    return findings.drain();
  }

  @Override
  public void check(JCClassDecl tree, @Nullable Body enclosing) {
    if (tree.sym == null) {
      return;
    }
    guarded(tree, tree, enclosing);
    // Fields come first, since a final one gives its tags to the methods that read it.
    for (JCTree member : tree.defs) {
      if (member instanceof JCVariableDecl) {
        guarded(tree, member, enclosing);
      }
    }
    for (JCTree member : tree.defs) {
      if (member instanceof JCClassDecl nested) {
        check(nested, enclosing);
      } else if (!(member instanceof JCVariableDecl)) {
        guarded(tree, member, enclosing);
      }
    }
  }

  private void guarded(JCClassDecl owner, JCTree member, @Nullable Body enclosing) {
    try {
      checkMember(owner, member, enclosing);
    } catch (Symbol.CompletionFailure missingClass) {
      // A class that javac itself did not need is not on the path; that is no mistake.
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
      findings.add(Finding.fault(member, describe(owner, member), fault));
    }
  }

  private void checkMember(JCClassDecl owner, JCTree member, @Nullable Body enclosing) {
    // A final field is always read, since its users take its tags. A local class sees its method's
    // variables.
    if (enclosing == null
        && !(member instanceof JCVariableDecl)
        && !compilation.concerns(owner.sym, member)) {
      return;
    }
    new TagSpelling(findings).check(member);
    if (member instanceof JCClassDecl) {
      new Overrides(compilation, findings, owner).check();
      StandardInterfaces.check(compilation, findings, owner);
    } else if (member instanceof JCMethodDecl method && isWritten(method)) {
      new MethodCheck(owner, method, findings, () -> body(method.sym, enclosing)).run();
    } else if (member instanceof JCVariableDecl field && field.sym != null && field.init != null) {
      body(field.sym, enclosing).checkField(field);
    } else if (member instanceof JCBlock block) {
      body(owner.sym, enclosing).checkBlock(block);
    }
  }

  private Body body(Symbol member, @Nullable Body enclosing) {
    return new Body(compilation, member, enclosing, findings, listener, this);
  }

  /** The constructor that javac makes for an anonymous class is checked at its {@code new}. */
  private static boolean isWritten(JCMethodDecl method) {
    return method.sym != null
        && method.body != null
        && (method.sym.flags() & Flags.ANONCONSTR) == 0;
  }

  private static String describe(JCClassDecl owner, JCTree member) {
    String type = owner.name.length() == 0 ? "an anonymous class" : owner.name.toString();
    if (member instanceof JCMethodDecl method) {
      return method.name.contentEquals("<init>")
          ? "a constructor of " + type
          : method.name + "() of " + type;
    }
    if (member instanceof JCVariableDecl field) {
      return "'" + field.name + "' of " + type;
    }
    return (member instanceof JCBlock ? "an initializer of " : "the declaration of ") + type;
  }
}
