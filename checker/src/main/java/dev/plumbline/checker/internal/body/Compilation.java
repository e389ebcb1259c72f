package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Hierarchy;
import dev.plumbline.checker.internal.stubs.Stubs;
import java.util.Map;

/** What all the bodies of one compiler run share. */
public final class Compilation {
  final Types types;
  final Symtab symbols;
  final Declarations declarations;
  final Hierarchy hierarchy;
  final FinalFields finalFields;

  /** Starts a run, given the compiler's {@code -A} options. */
  public Compilation(Context context, Map<String, String> options) {
    types = Types.instance(context);
    symbols = Symtab.instance(context);
    declarations = new Declarations(types, new Stubs(context, options));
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
