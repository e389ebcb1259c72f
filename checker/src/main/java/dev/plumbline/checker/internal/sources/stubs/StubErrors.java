package dev.plumbline.checker.internal.sources.stubs;

import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Position;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Reports mistakes in stubs as javac's own errors, so that build tools link to the line. */
final class StubErrors {
  private final Log log;
  private final JCDiagnostic.Factory diagnostics;
  private final Messager messager;

  StubErrors(Context context) {
    log = Log.instance(context);
    diagnostics = JCDiagnostic.Factory.instance(context);
    messager = JavacProcessingEnvironment.instance(context).getMessager();
  }

  /** Warns of a path that holds nothing, so that the library it was meant for goes unchecked. */
  void empty(String problem) {
    messager.printMessage(
        Diagnostic.Kind.WARNING,
        "[stub.file] "
            + problem
            + ", so it tags nothing\nfill it in, or leave it out of the stubs");
  }

  /** Reports a file that cannot be read at all. */
  void unreadable(String message) {
    report(null, Position.NOPOS, "stub.file", message);
  }

  void report(@Nullable StubFile file, int offset, String key, String message) {
    JavaFileObject previous = log.useSource(file);
    try {
      log.error(offset, diagnostics.errorKey("proc.messager", "[" + key + "] " + message));
    } finally {
      log.useSource(previous);
    }
  }
}
