package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Declarations;

/** What all the bodies of one pass over the code share. */
public final class Compilation {
  final Context context;
  final Types types;
  final Symtab symbols;
  final Declarations declarations;
  final FinalFields finalFields;

  public Compilation(Context context, Declarations declarations) {
    this.context = context;
    this.declarations = declarations;
    types = Types.instance(context);
    symbols = Symtab.instance(context);
    finalFields = new FinalFields(this);
  }

  public Types types() {
    return types;
  }

  public Declarations declarations() {
    return declarations;
  }
}
