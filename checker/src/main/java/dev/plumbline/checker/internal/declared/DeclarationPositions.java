package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds declarations in their source files. */
public final class DeclarationPositions {
  private final Enter enter;
  private final Map<Symbol, Map<Symbol, Integer>> methodsByClass = new HashMap<>();

  public DeclarationPositions(Context context) {
    enter = Enter.instance(context);
  }

  /** The position of a variable's or a method's name, or null if it is not in a source file. */
  public @Nullable SourcePosition of(Symbol symbol) {
    ClassSymbol owner = symbol.enclClass();
    Env<AttrContext> env = owner == null ? null : enter.getEnv(owner);
    if (env == null || !(env.tree instanceof JCClassDecl type)) {
      return null;
    }
    int offset =
        symbol instanceof VarSymbol variable
            ? variable.pos
            : methodsOf(type).getOrDefault(symbol, -1);
    return offset < 0 ? null : new SourcePosition(env.toplevel.sourcefile.getName(), offset);
  }

  private Map<Symbol, Integer> methodsOf(JCClassDecl type) {
    Map<Symbol, Integer> offsets = methodsByClass.get(type.sym);
    if (offsets == null) {
      offsets = new HashMap<>();
      for (JCTree member : type.defs) {
        if (member instanceof JCMethodDecl method) {
          offsets.put(method.sym, method.pos);
        }
      }
      methodsByClass.put(type.sym, offsets);
    }
    return offsets;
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
}
