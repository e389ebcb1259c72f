package dev.plumbline.checker.internal.members;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.plumbline.checker.internal.body.Compilation;
import dev.plumbline.checker.internal.declared.Bindings;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagAnnotations;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.tags.Standard;
import dev.plumbline.checker.internal.tags.Standard.Breach;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds the public members of a {@code @StandardInterface} to its standard: its own, those it
 * inherits, those of its public nested types, and the components of the records they mention.
 */
final class StandardInterfaces {
  private final Compilation compilation;
  private final Declarations declarations;
  private final Findings findings;
  private final JCClassDecl tree;
  private final Standard standard;

  private StandardInterfaces(
      Compilation compilation, Findings findings, JCClassDecl tree, Standard standard) {
    this.compilation = compilation;
    this.declarations = compilation.declarations();
    this.findings = findings;
    this.tree = tree;
    this.standard = standard;
  }

  static void check(Compilation compilation, Findings findings, JCClassDecl tree) {
    Standard standard = standardOf(tree.sym);
    if (standard != null) {
      new StandardInterfaces(compilation, findings, tree, standard).checkMembers();
    }
  }

  private static @Nullable Standard standardOf(Symbol type) {
    Attribute.Compound mark = TagAnnotations.find(type, "StandardInterface");
    if (mark != null) {
      return "ROS".equals(TagAnnotations.element(mark, "value")) ? Standard.ROS : Standard.DRDC;
    }
    return isPublic(type) && type.owner instanceof ClassSymbol outer ? standardOf(outer) : null;
  }

  private void checkMembers() {
    ClassSymbol type = tree.sym;
    report(
        tree,
        type.name.toString(),
        standard.breach(declarations.hierarchy().self(type).tags(), false));
    for (Symbol component : type.getRecordComponents()) {
      TagTree value = declarations.component(type, component.name);
      check(ReportSites.of(tree, component), "'" + component.name + "'", component.type, value);
    }
    for (Symbol member : type.members().getSymbols()) {
      if (isPublic(member) && !repeatsComponents(member)) {
        checkMember(member);
      }
    }
    for (TypeSymbol ancestor : declarations.hierarchy().ancestors(type)) {
      // One that is held to this standard itself has been told so already.
      if (standardOf(ancestor) != standard && !isJdk(ancestor)) {
        checkInherited(ancestor);
      }
    }
  }

  private void checkInherited(TypeSymbol ancestor) {
    for (Symbol member : ancestor.members().getSymbols()) {
      if (isPublic(member)
          && !member.isConstructor()
          && !member.isStatic()
          && !isOverridden(member)) {
        checkMember(member);
      }
    }
  }

  private boolean isOverridden(Symbol member) {
    for (Symbol own : tree.sym.members().getSymbolsByName(member.name)) {
      if (own.overrides(member, tree.sym, compilation.types(), false)) {
        return true;
      }
    }
    return false;
  }

  /** A record's accessors and canonical constructor say what its components say. */
  private boolean repeatsComponents(Symbol member) {
    if (member.isConstructor()) {
      return (member.flags() & Flags.RECORD) != 0;
    }
    for (Symbol component : tree.sym.getRecordComponents()) {
      if (component.name.equals(member.name) && member.type.getParameterTypes().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void checkMember(Symbol member) {
    String owner = member.owner.equals(tree.sym) ? "" : member.owner.name + ".";
    Bindings bindings =
        Bindings.forImplementer(
            declarations.hierarchy(),
            declarations.hierarchy().self(tree.sym),
            (TypeSymbol) member.owner);
    if (member instanceof VarSymbol field) {
      TagTree value = bindings.resolve(field.type, declarations.field(field));
      check(ReportSites.of(tree, field), "'" + owner + field.name + "'", field.type, value);
    } else if (member instanceof MethodSymbol method) {
      Signature signature = declarations.signature(method);
      String name = method.isConstructor() ? "the constructor" : owner + method.name + "()";
      Type result = method.type.getReturnType();
      check(
          ReportSites.of(tree, method),
          "the result of " + name,
          result,
          bindings.resolve(result, signature.result()));
      int index = 0;
      for (VarSymbol parameter : method.getParameters()) {
        TagTree value = bindings.resolve(parameter.type, signature.parameter(index));
        check(
            ReportSites.ofParameter(tree, method, index++),
            "'" + parameter.name + "' of " + name,
            parameter.type,
            value);
      }
    }
  }

  private void check(JCTree at, String what, Type type, TagTree value) {
    report(at, what, breach(type, value, new HashSet<>()));
  }

  private void report(JCTree at, String what, @Nullable Breach breach) {
    if (breach != null) {
      findings.add(
          Finding.of(at, "interface.nonstandard", what + " " + breach.problem(), breach.remedy()));
    }
  }

  private @Nullable Breach breach(Type type, TagTree declared, Set<TypeSymbol> visited) {
    if (type instanceof Type.WildcardType wildcard) {
      return wildcard.type == null ? null : breach(wildcard.type, declared, visited);
    }
    TagTree value = declarations.hierarchy().complete(declared, type);
    Breach breach = standard.breach(value.tags(), isReal(type));
    if (breach == null && type instanceof Type.ArrayType array) {
      return breach(array.elemtype, value.element(), visited);
    }
    int index = 0;
    for (Type argument : type.getTypeArguments()) {
      breach = breach != null ? breach : breach(argument, value.part(index++), visited);
    }
    return breach == null && type.tsym instanceof ClassSymbol record && visited.add(record)
        ? inComponents(record, visited)
        : breach;
  }

  private @Nullable Breach inComponents(ClassSymbol record, Set<TypeSymbol> visited) {
    if (standardOf(record) == standard || isJdk(record)) {
      return null;
    }
    for (Symbol component : record.getRecordComponents()) {
      Breach inner =
          breach(component.type, declarations.component(record, component.name), visited);
      if (inner != null) {
        return new Breach(
            "holds " + record.name + "." + component.name + ", which " + inner.problem(),
            inner.remedy());
      }
    }
    return null;
  }

  private boolean isReal(Type type) {
    Type primitive = type.hasTag(TypeTag.CLASS) ? compilation.types().unboxedType(type) : type;
    return primitive.hasTag(TypeTag.DOUBLE) || primitive.hasTag(TypeTag.FLOAT);
  }

  private static boolean isPublic(Symbol symbol) {
    return (symbol.flags() & (Flags.PUBLIC | Flags.SYNTHETIC)) == Flags.PUBLIC;
  }

  private static boolean isJdk(Symbol type) {
    return type.getQualifiedName().toString().startsWith("java.");
  }
}
