package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.PackageSymbol;

/** Finds out whether code is under {@code @Strict}. */
public final class Strictness {
  private Strictness() {}

  /** Whether a member, anything it is declared in, or its own package is marked. */
  public static boolean covers(Symbol member) {
    for (Symbol scope = member; scope != null; scope = scope.owner) {
      if (scope instanceof PackageSymbol pack) {
        return covers(pack);
      }
      if (TagAnnotations.find(scope, "Strict") != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean covers(PackageSymbol pack) {
    try {
      // In an incremental build package-info is a class file, which javac reads only on demand.
      if (pack.package_info != null) {
        pack.package_info.complete();
      }
      return TagAnnotations.find(pack, "Strict") != null;
    } catch (CompletionFailure unreadable) {
      return false;
    }
  }
}
