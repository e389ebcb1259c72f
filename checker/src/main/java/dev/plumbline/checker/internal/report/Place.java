package dev.plumbline.checker.internal.report;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.List;
import java.util.function.Function;

/**
 * Where a value flows to, as a message names it.
 *
 * @param declares whether the flow is what gives the value its tags, as an initializer or a cast
 *     does; strict code allows an untagged value there
 * @param bound whether its tags were bound by another value in the call
 */
public record Place(Function<Quoter, String> name, boolean declares, boolean bound) {
  public static final Place CAST = new Place(quoter -> "the cast", true);

  Place(Function<Quoter, String> name, boolean declares) {
    this(name, declares, false);
  }

  public static Place initialized(JCVariableDecl variable) {
    return new Place(quoter -> "'" + variable.name + "'", true);
  }

  public static Place field(Symbol field) {
    return new Place(quoter -> "'" + field.name + "'", true);
  }

  public static Place assigned(JCTree target, boolean declares) {
    return new Place(quoter -> quoter.quote(target), declares);
  }

  public static Place element(boolean declares) {
    return new Place(quoter -> "an element of this array", declares);
  }

  public static Place result(MethodSymbol method) {
    return new Place(quoter -> "the result of " + nameOf(method), false);
  }

  public static Place receiver(MethodSymbol method) {
    return new Place(quoter -> nameOf(method), false);
  }

  public static Place parameter(MethodSymbol method, int index) {
    return new Place(quoter -> parameterName(method, index), false);
  }

  /** This place, whose tags are those of a variable that another expression has bound. */
  public Place matching(JCTree binder) {
    return new Place(
        quoter -> name.apply(quoter) + ", to match " + quoter.quote(binder) + ",", declares, true);
  }

  public static String nameOf(MethodSymbol method) {
    if (method.isConstructor()) {
      return "new " + method.owner.name + "()";
    }
    return (isInJdk(method) ? method.owner.name + "." : "") + method.name + "()";
  }

  private static boolean isInJdk(MethodSymbol method) {
    return method.owner.getQualifiedName().toString().startsWith("java.");
  }

  private static String parameterName(MethodSymbol method, int index) {
    List<? extends Symbol> parameters = method.getParameters();
    String name = index < parameters.size() ? parameters.get(index).name.toString() : "";
    // Class files compiled without -parameters or -g have no names; javac makes up arg0, arg1.
    if (!name.isEmpty() && !name.matches("arg\\d+|x\\$\\d+") && !isInJdk(method)) {
      return "'" + name + "' of " + nameOf(method);
    }
    return (parameters.size() == 1 ? "" : "argument " + (index + 1) + " of ") + nameOf(method);
  }
}
