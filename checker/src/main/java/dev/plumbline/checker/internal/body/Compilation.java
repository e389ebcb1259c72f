package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Hierarchy;

/** What all the bodies of one compiler run share. */
public final class Compilation {
  final Types types;
  final Symtab symbols;
  final Declarations declarations;
  final Hierarchy hierarchy;
  final FinalFields finalFields;

  public Compilation(Context context) {
    types = Types.instance(context);
    symbols = Symtab.instance(context);
    declarations = new Declarations(types);
    hierarchy = declarations.hierarchy();
    finalFields = new FinalFields(context);
  }

  public Types types() {
    return types;
  }

  public Declarations declarations() {
    return declarations;
  }
}
