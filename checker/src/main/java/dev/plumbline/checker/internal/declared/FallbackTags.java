package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;

/** Tags for the places that no annotation or stub has tagged. */
public interface FallbackTags {
  Value field(VarSymbol field);

  Signature method(MethodSymbol method);
}
