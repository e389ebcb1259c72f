package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds declarations in their source files. */
public final class DeclarationPositions {
  private final Enter enter;
  private final Map<Symbol, Integer> methods = new HashMap<>();
  private final Set<Symbol> remembered = new HashSet<>();

  public DeclarationPositions(Context context) {
    enter = Enter.instance(context);
  }

  /** The position of a variable's or a method's name, or null if it is not in a source file. */
  public @Nullable SourcePosition of(Symbol symbol) {
    if (symbol instanceof VarSymbol variable) {
      return inFileOf(symbol, variable.pos);
    }
    Env<AttrContext> env =
        symbol.owner instanceof ClassSymbol owner && !remembered.contains(owner)
            ? enter.getEnv(owner)
            : null;
    if (env != null && env.tree instanceof JCClassDecl type) {
      remember(type);
    }
    return inFileOf(symbol, methods.getOrDefault(symbol, -1));
  }

  /** An offset in the source file that declares a symbol; null if there is none. */
  public static @Nullable SourcePosition inFileOf(Symbol symbol, int offset) {
    ClassSymbol owner = offset < 0 ? null : outermostClass(symbol);
    return owner == null || owner.sourcefile == null
        ? null
        : new SourcePosition(owner.sourcefile.getName(), offset);
  }

  /** The tree of the file that declares a symbol, until javac has written its class. */
  public @Nullable JCCompilationUnit fileOf(Symbol symbol) {
    ClassSymbol owner = outermostClass(symbol);
    Env<AttrContext> env = owner == null ? null : enter.getEnv(owner);
    return env == null ? null : env.toplevel;
  }

  /** Notes where a class's methods are, which javac forgets once it has written the class. */
  public void remember(JCClassDecl type) {
    if (type.sym != null && remembered.add(type.sym)) {
      for (JCTree member : type.defs) {
        if (member instanceof JCMethodDecl method) {
          methods.put(method.sym, method.pos);
        } else if (member instanceof JCClassDecl nested) {
          remember(nested);
        }
      }
    }
  }

  /** Tags that are written for a declaration, with that declaration as their evidence. */
  public TagTree attribute(TagTree written, Clue.Source source, Symbol declaration) {
    if (written.isEmpty()) {
      return written;
    }
    Evidence evidence =
        Evidence.of(new Clue(source, declaration.name.toString(), "", of(declaration)));
    return written.map(tags -> tags.withEvidence(evidence));
  }

  /** As javac's own method, which fails on a class that is inside unresolved code. */
  private static @Nullable ClassSymbol outermostClass(Symbol symbol) {
    ClassSymbol outermost = null;
    for (Symbol scope = symbol; scope != null; scope = scope.owner) {
      outermost = scope instanceof ClassSymbol type ? type : outermost;
    }
    return outermost;
  }
}
