package dev.plumbline.checker.internal.members;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.plumbline.checker.internal.body.Compilation;
import dev.plumbline.checker.internal.declared.Bindings;
import dev.plumbline.checker.internal.declared.Conflict;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Hierarchy;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.Strictness;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.tags.Mismatch;
import java.util.List;

/**
 * Checks that methods agree with those they override. The overrider is treated as if it were called
 * with the overridden method's tags, so the two may name their {@code $} variables differently.
 */
final class Overrides {
  private final Compilation compilation;
  private final Declarations declarations;
  private final Hierarchy hierarchy;
  private final Findings findings;
  private final JCClassDecl tree;
  private final ClassSymbol type;

  Overrides(Compilation compilation, Findings findings, JCClassDecl tree) {
    this.compilation = compilation;
    this.declarations = compilation.declarations();
    this.hierarchy = declarations.hierarchy();
    this.findings = findings;
    this.tree = tree;
    this.type = tree.sym;
  }

  void check() {
    for (Symbol member : type.members().getSymbols()) {
      if (member instanceof MethodSymbol method && declarations.signature(method).isTagged()) {
        for (MethodSymbol overridden : declarations.taggedOverridden(method, type)) {
          compare(method, overridden);
        }
      }
    }
    TypeSymbol superclass = type.getSuperclass().tsym;
    if (superclass != null && type.getInterfaces().nonEmpty()) {
      checkInherited(superclass);
    }
  }

  /** A superclass's method may implement an interface that only this class names. */
  private void checkInherited(TypeSymbol superclass) {
    for (TypeSymbol implemented : hierarchy.ancestors(type)) {
      if ((implemented.flags() & Flags.INTERFACE) == 0
          || hierarchy.inherits(superclass, implemented)) {
        continue;
      }
      for (Symbol member : implemented.members().getSymbols()) {
        if (member instanceof MethodSymbol required && required.getRawTypeAttributes().nonEmpty()) {
          MethodSymbol found = required.implementation(type, compilation.types(), true);
          if (found != null && hierarchy.inherits(superclass, (TypeSymbol) found.owner)) {
            compare(found, required);
          }
        }
      }
    }
  }

  private void compare(MethodSymbol method, MethodSymbol overridden) {
    Signature own = declarations.signature(method);
    Signature promised = declarations.inherited(overridden, type);
    List<Type> types = method.type.getParameterTypes();
    Bindings bindings = new Bindings(hierarchy);
    bindings.receiver(hierarchy.self(type), (TypeSymbol) method.owner);
    for (int i = 0; i < types.size(); i++) {
      bindings.argument(types.get(i), own.parameter(i), promised.parameter(i));
    }
    boolean strict = Strictness.covers(method);
    String name = (type.equals(method.owner) ? "" : method.owner.name + ".") + method.name + "()";
    for (int i = 0; i < types.size(); i++) {
      Conflict conflict =
          Conflict.find(
              hierarchy,
              promised.parameter(i),
              bindings.demand(types.get(i), own.parameter(i)),
              strict);
      if (conflict != null) {

        String what = "'" + method.getParameters().get(i).name + "' of " + name;
        report(
            ReportSites.ofParameter(tree, method, i),
            what,
            overridden,
            conflict.mismatch().reversed());
        return;
      }
    }
    Conflict conflict =
        Conflict.find(
            hierarchy,
            bindings.resolve(method.type.getReturnType(), own.result()),
            promised.result(),
            strict);
    if (conflict != null) {
      report(
          ReportSites.of(tree, method), "the result of " + name, overridden, conflict.mismatch());
    }
  }

  private void report(JCTree at, String what, MethodSymbol overridden, Mismatch mismatch) {
    findings.add(
        findings.messages().override(at, what, overridden.owner.name.toString(), mismatch));
  }
}
