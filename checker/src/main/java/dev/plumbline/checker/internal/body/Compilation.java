package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Hierarchy;
import dev.plumbline.checker.internal.names.NameTags;
import dev.plumbline.checker.internal.stubs.Stubs;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the bodies of one compiler run share. */
public final class Compilation {
  final Types types;
  final Symtab symbols;
  final Declarations declarations;
  final Hierarchy hierarchy;
  final FinalFields finalFields;

  /** Null unless this is the run that reads names. */
  final @Nullable NameTags names;

  private final Context context;

  /** Starts a run, given the compiler's {@code -A} options. */
  public Compilation(Context context, Map<String, String> options) {
    this(context, new Declarations(Types.instance(context), new Stubs(context, options)), null);
  }

  private Compilation(Context context, Declarations declarations, @Nullable NameTags names) {
    this.context = context;
    this.declarations = declarations;
    this.names = names;
    types = Types.instance(context);
    symbols = Symtab.instance(context);
    hierarchy = declarations.hierarchy();
    finalFields = new FinalFields(context);
  }

  /** A second run over the same code, in which names are tags too. It follows this one. */
  public Compilation readingNames() {
    NameTags tags = new NameTags(declarations);
    return new Compilation(context, declarations.with(tags), tags);
  }

  public Types types() {
    return types;
  }

  public Declarations declarations() {
    return declarations;
  }
}
