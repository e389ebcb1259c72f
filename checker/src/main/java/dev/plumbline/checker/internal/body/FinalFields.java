package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.javac.EarlyAttributionHack;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.report.Quoter;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The tags that {@code final} fields take from their initializers. A field may be used before javac
 * has come to its class, or after javac has lowered it, and the answer must not depend on that
 * order: so a class is attributed early on demand, and its fields are remembered when it is
 * checked.
 */
final class FinalFields {
  /** A chain of fields, each defined by the next, is followed this far. */
  private static final int MAX_DEPTH = 32;

  private final Compilation compilation;
  private final Map<VarSymbol, TagTree> known = new HashMap<>();
  private final Map<VarSymbol, JCVariableDecl> pending = new HashMap<>();
  private final Set<ClassSymbol> listed = new HashSet<>();
  private int depth;

  FinalFields(Compilation compilation) {
    this.compilation = compilation;
  }

  void remember(JCVariableDecl field, TagTree initializer) {
    if ((field.sym.flags() & Flags.FINAL) != 0) {
      pending.remove(field.sym);
      if (compilation.reach != null) {
        compilation.reach.noteInitializer(field);
      }
      known.put(
          field.sym,
          (initializer.isFreshArray() ? initializer.map(Tags::atAnyIndex) : initializer)
              .stored()
              .asFreshArray(false));
    }
  }

  TagTree of(VarSymbol field) {
    TagTree value = known.get(field);
    if (value != null) {
      return value;
    }
    ClassSymbol owner = (ClassSymbol) field.owner;
    if (listed.add(owner)) {
      list(owner);
    }
    // Taking it off the list first is what ends a cycle of fields.
    JCVariableDecl tree = depth < MAX_DEPTH ? pending.remove(field) : null;
    if (tree == null || !EarlyAttributionHack.attribute(compilation.context, field)) {
      return TagTree.NONE;
    }
    depth++;
    try {
      // Its mistakes are reported when its own class is checked.
      Findings dropped =
          new Findings(
              new Quoter(null, JavacTrees.instance(compilation.context).getSourcePositions()));
      Body body =
          new Body(compilation, field, null, dropped, FlowListener.NONE, (local, outer) -> {});
      remember(tree, body.initializerOf(tree));
    } finally {
      depth--;
    }
    return known.getOrDefault(field, TagTree.NONE);
  }

  private void list(ClassSymbol owner) {
    Env<AttrContext> env = Enter.instance(compilation.context).getEnv(owner);
    if (env != null && env.tree instanceof JCClassDecl type) {
      for (JCTree member : type.defs) {
        if (member instanceof JCVariableDecl field
            && field.sym != null
            && field.init != null
            && !field.init.hasTag(JCTree.Tag.LITERAL)
            && (field.sym.flags() & (Flags.FINAL | Flags.ENUM)) == Flags.FINAL) {
          pending.put(field.sym, field);
        }
      }
    }
  }
}
