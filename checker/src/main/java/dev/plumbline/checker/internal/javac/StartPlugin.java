package dev.plumbline.checker.internal.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that the checker starts, wherever it stands among the processors. javac starts a
 * plugin whatever they claim. This one does nothing in a compilation that runs no processor.
 */
public final class StartPlugin implements Plugin {
  /** For the compiler, which finds this class as a service. */
  public StartPlugin() {}

  @Override
  public String getName() {
    return "PlumblineStart";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new Listener(task));
  }

  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private @Nullable String doubt;

    /** False where a tool takes javac through its steps, and may count on each. */
    private boolean wholeCompilation;

    Listener(JavacTask task) {
      this.task = task;
    }

    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.COMPILATION) {
        wholeCompilation = true;
      } else if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
        ProcessorOrderHack order =
            OpenPackagesHack.openToReflection("processing")
                ? ProcessorOrderHack.impose(task)
                : null;
        if (order != null && wholeCompilation && OpenPackagesHack.openToReflection("main")) {
          SkipRoundsHack.offer(task, this, order);
        } else if (order == null) {
          doubt =
              "[checker.access] this JDK does not let Plumbline put its checker first, so another"
                  + " processor may have kept it from starting\ngive the compiler's JVM"
                  + " --add-opens=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED";
        }
      } else if (event.getKind() == TaskEvent.Kind.ANALYZE && doubt != null) {
        CompilationUnitTree file = event.getCompilationUnit();
        Trees.instance(task).printMessage(Diagnostic.Kind.WARNING, doubt, file, file);
        doubt = null;
      }
    }
  }
}
