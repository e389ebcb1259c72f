package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.rules.Tags;

/** Tags kept apart from the code they describe. It is asked about what has no tags of its own. */
public interface ExternalTags {
  /** The tags of a class's instances. */
  Tags ofClass(ClassSymbol type);

  /** The tags in a class's {@code extends} or {@code implements} clause. */
  Value ofSupertype(ClassSymbol type, Type supertype);

  /** Asked at every use of a field, so it must be quick. */
  Value ofField(VarSymbol field);

  Signature ofMethod(MethodSymbol method);
}
