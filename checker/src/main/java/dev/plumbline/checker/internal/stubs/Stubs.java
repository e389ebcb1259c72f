package dev.plumbline.checker.internal.stubs;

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
import java.util.Map;

/** The tags of libraries that cannot be edited. */
public final class Stubs implements ExternalTags {
  private final LibraryTags library = new LibraryTags();

  public Stubs(Context context, Map<String, String> options) {}

  @Override
  public Tags ofClass(ClassSymbol type) {
    return Tags.NONE;
  }

  @Override
  public Value ofSupertype(ClassSymbol type, Type supertype) {
    return Value.NONE;
  }

  @Override
  public Value ofField(VarSymbol field) {
    return Value.NONE;
  }

  @Override
  public Signature ofMethod(MethodSymbol method) {
    return library.of(method);
  }
}
