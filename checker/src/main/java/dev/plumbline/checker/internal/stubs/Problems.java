package dev.plumbline.checker.internal.stubs;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Position;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Reports mistakes in stubs as javac's own errors, so that build tools link to the line. */
final class Problems {
  private final Log log;

  Problems(Context context) {
    log = Log.instance(context);
  }

  /** Reports a file that cannot be read at all. */
  void unreadable(String message) {
    report(null, Position.NOPOS, "stub.file", message);
  }

  void report(@Nullable StubFile file, int offset, String key, String message) {
    JavaFileObject previous = log.useSource(file);
    try {
      log.error(
          offset, new JCDiagnostic.Error("compiler", "proc.messager", "[" + key + "] " + message));
    } finally {
      log.useSource(previous);
    }
  }
}
