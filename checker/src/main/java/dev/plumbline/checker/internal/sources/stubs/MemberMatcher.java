package dev.plumbline.checker.internal.sources.stubs;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Finds the member of a library's class that a stub describes. A stub need not import the types of
 * parameters, so they are matched by name, and imports only choose among overloads.
 */
final class MemberMatcher {
  private final Types types;
  private final Imports imports;
  private final ClassSymbol owner;
  private final List<JCTypeParameter> classVariables;

  MemberMatcher(
      Types types, Imports imports, ClassSymbol owner, List<JCTypeParameter> classVariables) {
    this.types = types;
    this.imports = imports;
    this.owner = owner;
    this.classVariables = classVariables;
  }

  /** The members of a class by a name, which may come from another compiler's table. */
  static <T extends Symbol> List<T> named(Symbol type, CharSequence name, Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Symbol member :
        type.members().getSymbolsByName(type.name.table.fromString(name.toString()))) {
      if (kind.isInstance(member) && (member.flags() & Flags.BRIDGE) == 0) {
        found.add(kind.cast(member));
      }
    }
    return found;
  }

  VarSymbol field(JCVariableDecl tree) {
    List<VarSymbol> fields = named(owner, tree.name, VarSymbol.class);
    if (fields.isEmpty()) {
      throw missing(tree, "field " + tree.name, whereElse(tree.name, VarSymbol.class));
    }
    return fields.get(0);
  }

  MethodSymbol method(JCMethodDecl tree) {
    List<MethodSymbol> overloads = named(owner, tree.name, MethodSymbol.class);
    int best = overloads.stream().mapToInt(each -> fit(tree, each)).max().orElse(0);
    List<MethodSymbol> fitting =
        overloads.stream().filter(each -> best > 0 && fit(tree, each) == best).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    String what =
        (tree.restype == null ? "constructor " + owner.name : "method " + tree.name)
            + tree.params.stream()
                .map(parameter -> StubTypes.nameOf(parameter.vartype))
                .collect(Collectors.joining(", ", "(", ")"));
    if (fitting.size() > 1) {
      throw new StubMistake(
          tree,
          "stub.member",
          what + " may be any of " + list(fitting) + "\nwrite the types' full names");
    }
    throw missing(
        tree,
        what,
        overloads.isEmpty()
            ? whereElse(tree.name, MethodSymbol.class)
            : "\nit has " + list(overloads));
  }

  /** The direct supertype that an {@code extends} or {@code implements} clause names. */
  Type supertype(JCTree tree) {
    for (Type supertype : owner.getInterfaces().prepend(owner.getSuperclass())) {
      if (supertype.hasTag(TypeTag.CLASS) && fit(tree, supertype, List.of()) > 0) {
        return supertype;
      }
    }
    throw missing(tree, "supertype " + StubTypes.nameOf(tree), "");
  }

  private StubMistake missing(JCTree tree, String what, String hint) {
    return new StubMistake(tree, "stub.member", owner + " declares no " + what + hint);
  }

  private static String list(List<MethodSymbol> methods) {
    return methods.stream().map(Object::toString).sorted().collect(Collectors.joining(", "));
  }

  private String whereElse(CharSequence name, Class<? extends Symbol> kind) {
    for (Type supertype : types.closure(owner.type)) {
      if (!named(supertype.tsym, name, kind).isEmpty()) {
        return "\nit inherits one by that name: tag it in " + supertype.tsym;
      }
    }
    return "";
  }

  /** How well a method's parameters fit, where 0 is not at all. */
  private int fit(JCMethodDecl tree, MethodSymbol method) {
    List<Type> parameters = method.type.getParameterTypes();
    if (parameters.size() != tree.params.size()) {
      return 0;
    }
    List<JCTypeParameter> variables = new ArrayList<>(tree.typarams);
    variables.addAll(classVariables);
    int total = 1;
    for (int i = 0; i < parameters.size(); i++) {
      int fit = fit(tree.params.get(i).vartype, parameters.get(i), variables);
      if (fit == 0) {
        return 0;
      }
      total += fit;
    }
    return total;
  }

  private int fit(JCTree tree, Type real, List<JCTypeParameter> variables) {
    if (StubTypes.bare(tree) instanceof JCArrayTypeTree written) {
      return real instanceof Type.ArrayType array
          ? fit(written.elemtype, array.elemtype, variables)
          : 0;
    }
    String name = StubTypes.nameOf(tree);
    boolean variable = real.hasTag(TypeTag.TYPEVAR);
    for (JCTypeParameter declared : variables) {
      if (declared.name.contentEquals(name)) {
        int bound = declared.bounds.isEmpty() ? 0 : fit(declared.bounds.head, real, List.of());
        return variable ? 1 + bound + (real.tsym.name.contentEquals(name) ? 1 : 0) : 0;
      }
    }
    if (variable && real.tsym.name.contentEquals(name)) {
      return 2;
    }
    String fullName = types.erasure(real).tsym.getQualifiedName().toString();
    if (imports.typeNames(name).contains(fullName)) {
      return variable ? 2 : 3;
    }
    return !imports.names(name) && fullName.endsWith("." + name.replace('$', '.')) ? 1 : 0;
  }
}
