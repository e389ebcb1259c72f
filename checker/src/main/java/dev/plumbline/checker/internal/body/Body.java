package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Hierarchy;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.Strictness;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.report.Place;
import org.jspecify.annotations.Nullable;

/** The checking of one method, initializer block or field initializer. */
public final class Body {
  /** Checks a class that is declared inside a body, and so sees its locals. */
  public interface LocalClasses {
    void check(JCClassDecl tree, Body enclosing);
  }

  final Compilation compilation;
  final Declarations declarations;
  final Hierarchy hierarchy;
  final Findings findings;
  final boolean strict;
  final Locals locals;
  final Flows flows = new Flows(this);
  final Expressions expressions = new Expressions(this);
  final Storage storage = new Storage(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final Calls calls = new Calls(this);
  final Statements statements = new Statements(this);

  private final Symbol member;
  private final LocalClasses localClasses;

  /** Where a {@code return} sends its value: the method's result, or the innermost lambda's. */
  @Nullable Results results;

  /**
   * Prepares to check a member.
   *
   * @param member the method or field, or the class for an initializer block
   * @param enclosing the body that the member's class is declared in, if any
   */
  public Body(
      Compilation compilation,
      Symbol member,
      @Nullable Body enclosing,
      Findings findings,
      LocalClasses localClasses) {
    this.compilation = compilation;
    this.declarations = compilation.declarations;
    this.hierarchy = compilation.hierarchy;
    this.member = member;
    this.findings = findings;
    this.localClasses = localClasses;
    // A name is too weak a promise to hold strict code to.
    this.strict =
        compilation.names == null
            && ((enclosing != null && enclosing.strict) || Strictness.covers(member));
    this.locals = enclosing == null ? new Locals(hierarchy) : enclosing.locals.captured();
  }

  public void checkMethod(JCMethodDecl method) {
    Signature written = declarations.written(method.sym);
    Signature effective = declarations.signature(method.sym);
    int index = 0;
    for (JCVariableDecl parameter : method.params) {
      Value required = written.parameter(index);
      if (compilation.names != null) {
        required = compilation.names.parameter(method.sym, index, parameter.sym);
      }
      locals.declare(parameter.sym, required, effective.parameter(index), true);
      index++;
    }
    results = new Results(effective.result(), effective.result(), Place.result(method.sym));
    statements.run(method.body);
  }

  public void checkBlock(JCBlock block) {
    statements.run(block);
  }

  public void checkField(JCVariableDecl field) {
    compilation.finalFields.remember(field, initializerOf(field));
  }

  Value initializerOf(JCVariableDecl field) {
    return flows.assign(field.init, declarations.field(field.sym), Place.initialized(field));
  }

  void checkLocalClass(JCClassDecl tree) {
    localClasses.check(tree, this);
  }

  /** The value of the innermost {@code this} that has the members of a class. */
  Value self(Symbol owner) {
    for (Symbol scope = member; scope != null; scope = scope.owner) {
      if (scope instanceof ClassSymbol type
          && owner instanceof TypeSymbol ancestor
          && hierarchy.inherits(type, ancestor)) {
        return withReceiverTags(type, hierarchy.self(type));
      }
    }
    return Value.NONE;
  }

  private Value withReceiverTags(ClassSymbol type, Value self) {
    return member instanceof Symbol.MethodSymbol method && type.equals(method.owner)
        ? hierarchy.overlay(declarations.signature(method).receiver(), self)
        : self;
  }

  Value evaluate(@Nullable JCTree expression) {
    return expressions.evaluate(expression, Value.NONE);
  }
}
