package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope.WriteableScope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes symbols for the classes and members of libraries that javac could not find. */
public final class StandIns {
  /** No symbol from a source or a class file has both of these. */
  private static final long MARK = Flags.SYNTHETIC | Flags.HYPOTHETICAL;

  /** The class of every object about which nothing is known. */
  static final String UNKNOWN = "unresolved.Object";

  private final Symtab symbols;
  private final Names names;
  private final Map<String, ClassSymbol> classes = new HashMap<>();
  private final Map<List<Object>, Symbol> members = new HashMap<>();

  StandIns(Context context) {
    symbols = Symtab.instance(context);
    names = Names.instance(context);
  }

  public static boolean isStandIn(@Nullable Symbol symbol) {
    return symbol != null && (symbol.flags_field & MARK) == MARK;
  }

  ClassSymbol type(String fullName) {
    ClassSymbol known = classes.get(fullName);
    if (known != null) {
      return known;
    }
    int dot = fullName.lastIndexOf('.');
    PackageSymbol owner =
        new PackageSymbol(
            names.fromString(fullName.substring(0, Math.max(0, dot))), symbols.rootPackage);
    owner.modle = symbols.unnamedModule;
    ClassSymbol created =
        new ClassSymbol(MARK | Flags.PUBLIC, names.fromString(fullName.substring(dot + 1)), owner);
    created.members_field = WriteableScope.create(created);
    Type.ClassType type = (Type.ClassType) created.type;
    type.supertype_field = symbols.objectType;
    type.interfaces_field = com.sun.tools.javac.util.List.nil();
    type.typarams_field = com.sun.tools.javac.util.List.nil();
    classes.put(fullName, created);
    return created;
  }

  /** A method, or a field if there are no parameters at all. */
  Symbol member(
      String owner, Name name, boolean isStatic, @Nullable List<Type> parameters, Type type) {
    long flags = MARK | Flags.PUBLIC | (isStatic ? Flags.STATIC : 0);
    ClassSymbol in = type(owner);
    return members.computeIfAbsent(
        List.of(owner, name, isStatic, String.valueOf(parameters), type.toString()),
        key ->
            parameters == null
                ? new VarSymbol(flags, name, type, in)
                : new MethodSymbol(
                    flags,
                    name,
                    new Type.MethodType(
                        com.sun.tools.javac.util.List.from(parameters),
                        type,
                        com.sun.tools.javac.util.List.nil(),
                        symbols.methodClass),
                    in));
  }
}
