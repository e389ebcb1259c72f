package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Declarations;
import org.jspecify.annotations.Nullable;

/** What all the bodies of one pass over the code share. */
public final class Compilation {
  final Context context;
  final Types types;
  final Symtab symbols;
  final Declarations declarations;
  final FinalFields finalFields;
  final @Nullable TagReach reach;

  /** A pass that analyses all code. */
  public Compilation(Context context, Declarations declarations) {
    this(context, declarations, false);
  }

  /**
   * With {@code needsAnnotation}, a pass in which code that no annotation reaches has no findings.
   */
  public Compilation(Context context, Declarations declarations, boolean needsAnnotation) {
    this.context = context;
    this.declarations = declarations;
    types = Types.instance(context);
    symbols = Symtab.instance(context);
    finalFields = new FinalFields(this);
    reach = needsAnnotation ? new TagReach(finalFields) : null;
  }

  /** Whether a member, or a class without its members, can have findings. */
  public boolean concerns(ClassSymbol owner, JCTree member) {
    return reach == null || reach.reaches(owner, member);
  }

  public Types types() {
    return types;
  }

  public Declarations declarations() {
    return declarations;
  }
}
