package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.util.Context;

/** Gives a field's initializer its types before javac has come to the field's class. */
public final class EarlyAttributionHack {
  private EarlyAttributionHack() {}

  /** Whether the field's initializer has its types, or can be given them. */
  public static boolean attribute(Context context, VarSymbol field) {
    ClassSymbol outermost = field.outermostClass();
    if ((outermost.flags_field & Flags.TYPE_TRANSLATED) != 0) {
      return false;
    }
    Env<AttrContext> env = Enter.instance(context).getEnv(outermost);
    if (field.getConstValue() == null && (outermost.flags_field & Flags.UNATTRIBUTED) != 0) {
      // In a build, a source that javac has only looked at must not start giving errors.
      boolean audit = context.get(UnresolvedCodeHack.class) != null;
      if (env == null || !(audit || Todo.instance(context).contains(env))) {
        return false;
      }
      Attr.instance(context).attribClass(env.tree.pos(), outermost);
    }
    if (env != null && field.getConstValue() == null) {
      UnresolvedCodeHack.repair(context, env.tree);
    }
    return true;
  }
}
