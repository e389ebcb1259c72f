package dev.plumbline.checker.internal.stubs;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.ExternalTags;
import dev.plumbline.checker.internal.declared.LibraryTags;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tags of libraries that cannot be edited: from the user's stubs, or else those we ship. */
public final class Stubs implements ExternalTags {
  /** The framework gives the second spelling to this checker alone. */
  private static final List<String> OPTIONS = List.of("stubs", "PlumblineChecker_stubs");

  final Map<ClassSymbol, Tags> classes = new HashMap<>();
  final Map<List<Symbol>, Value> supertypes = new HashMap<>();
  final Map<VarSymbol, Value> fields = new HashMap<>();
  final Map<MethodSymbol, Signature> methods = new HashMap<>();
  private final LibraryTags shipped = new LibraryTags();

  /** Reads the stubs that the options name, and reports what is wrong with them. */
  public Stubs(Context context, Map<String, String> options) {
    for (String option : OPTIONS) {
      if (options.containsKey(option)) {
        StubReader.readAll(options.get(option), context, this);
      }
    }
  }

  /** Whether the compiler's options name any stubs. */
  public static boolean areNamedIn(Map<String, String> options) {
    return !Collections.disjoint(OPTIONS, options.keySet());
  }

  /** Whether a processor option is one that names stubs. */
  public static boolean isOption(String key) {
    return OPTIONS.contains(key);
  }

  @Override
  public Tags ofClass(ClassSymbol type) {
    Tags tags = classes.get(type);
    return tags != null ? tags : shipped.of(type);
  }

  @Override
  public Value ofSupertype(ClassSymbol type, Type supertype) {
    return supertypes.isEmpty()
        ? Value.NONE
        : supertypes.getOrDefault(List.of(type, supertype.tsym), Value.NONE);
  }

  @Override
  public Value ofField(VarSymbol field) {
    Value value = fields.get(field);
    return value != null ? value : shipped.of(field);
  }

  @Override
  public Signature ofMethod(MethodSymbol method) {
    Signature signature = methods.get(method);
    return signature != null ? signature : shipped.of(method);
  }
}
