package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.util.Context;
import java.net.URI;
import java.util.Set;

/** Keeps javac from analysing the files of which a run needs only the declarations. */
public final class SkipClassesHack {
  private SkipClassesHack() {}

  public static void analyseOnly(Context context, Set<URI> files) {
    Todo.instance(context).removeIf(env -> !files.contains(env.toplevel.sourcefile.toUri()));
  }
}
