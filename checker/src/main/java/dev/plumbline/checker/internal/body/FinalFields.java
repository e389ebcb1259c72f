package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.report.Findings;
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

  private final Context context;
  private final Map<VarSymbol, Value> known = new HashMap<>();
  private final Map<VarSymbol, JCVariableDecl> pending = new HashMap<>();
  private final Set<ClassSymbol> listed = new HashSet<>();
  private int depth;

  FinalFields(Context context) {
    this.context = context;
  }

  void remember(JCVariableDecl field, Value initializer) {
    if ((field.sym.flags() & Flags.FINAL) != 0) {
      pending.remove(field.sym);
      known.put(field.sym, initializer.stored().loose(false));
    }
  }

  Value of(VarSymbol field, Body user) {
    Value value = known.get(field);
    if (value != null) {
      return value;
    }
    ClassSymbol owner = (ClassSymbol) field.owner;
    if (listed.add(owner)) {
      list(owner);
    }
    // Taking it off the list first is what ends a cycle of fields.
    JCVariableDecl tree = depth < MAX_DEPTH ? pending.remove(field) : null;
    if (tree == null || !isTyped(field, owner.outermostClass())) {
      return Value.NONE;
    }
    depth++;
    try {
      // Its mistakes are reported when its own class is checked.
      Body body = new Body(user.compilation, field, null, new Findings(), (local, outer) -> {});
      remember(tree, body.initializerOf(tree));
    } finally {
      depth--;
    }
    return known.getOrDefault(field, Value.NONE);
  }

  private void list(ClassSymbol owner) {
    Env<AttrContext> env = Enter.instance(context).getEnv(owner);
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

  /** Whether the field's initializer has its types, or can be given them. */
  private boolean isTyped(VarSymbol field, ClassSymbol outermost) {
    if ((outermost.flags_field & Flags.TYPE_TRANSLATED) != 0) {
      return false;
    }
    if (field.getConstValue() != null || (outermost.flags_field & Flags.UNATTRIBUTED) == 0) {
      return true;
    }
    // A source that javac has only looked at, and will not compile, must not start giving errors.
    Env<AttrContext> env = Enter.instance(context).getEnv(outermost);
    if (env == null || !Todo.instance(context).contains(env)) {
      return false;
    }
    Attr.instance(context).attribClass(env.tree.pos(), outermost);
    return true;
  }
}
