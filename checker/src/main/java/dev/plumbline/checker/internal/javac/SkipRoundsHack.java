package dev.plumbline.checker.internal.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.Annotate;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Names;
import com.sun.tools.javac.util.Options;
import dev.plumbline.checker.internal.options.CheckerOptions;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;

/**
 * Spares javac what it spends on having any processor, where nobody could tell. It keeps every
 * comment, and enters every class three times for the rounds, which adds a tenth to a build.
 *
 * <p>If ours are the only processors and nobody else listens, comments are dropped. If there then
 * proves to be nothing to generate, the checker is started here and javac runs no rounds. In any
 * doubt javac is left to go its usual way, which gives the same findings.
 */
final class SkipRoundsHack implements TaskListener {
  /** The last release whose compiler is known to work as this class expects. */
  private static final int NEWEST_JDK = 25;

  private static final List<String> ABOUT_ROUNDS =
      List.of("-proc:only", "-verbose", "-XprintRounds", "-XprintProcessorInfo");
  private static final List<String> GENERATING =
      List.of("dev.plumbline.annotations.Adapter", "dev.plumbline.annotations.Message");

  private final JavacTask task;
  private final Context context;
  private final Processor checker;
  private boolean skipped;

  private SkipRoundsHack(JavacTask task, Context context, Processor checker) {
    this.task = task;
    this.context = context;
    this.checker = checker;
  }

  /**
   * Call it as annotation processing starts, which is before parsing.
   *
   * @param caller the one listener that is ours, which is removed if the shortcut may be taken
   */
  static void offer(JavacTask task, TaskListener caller, ProcessorOrderHack order) {
    Context context = ProcessorOrderHack.contextOf(task);
    if (context == null || Runtime.version().feature() > NEWEST_JDK || !isUnobserved(context)) {
      return;
    }
    Processor checker = order.checkerIfAlone();
    if (checker == null) {
      return;
    }
    // Any listener makes the parser keep comments, so come back when the classes are entered.
    Annotate.instance(context)
        .afterTypes(() -> task.addTaskListener(new SkipRoundsHack(task, context, checker)));
    task.removeTaskListener(caller);
    // A caller of the compiler's API may look at the trees afterwards, and is promised comments.
    JavaCompiler.instance(context).keepComments =
        context.get(JavacTask.class) instanceof JavacTaskImpl;
  }

  private static boolean isUnobserved(Context context) {
    // The pack reads comments, and it is in the rounds that javac reports a misspelt option.
    for (String option : JavacProcessingEnvironment.instance(context).getOptions().keySet()) {
      if (!CheckerOptions.isKey(option)) {
        return false;
      }
    }
    for (String option : ABOUT_ROUNDS) {
      if (Options.instance(context).isSet(option)) {
        return false;
      }
    }
    Set<String> classesToProcess = Arguments.instance(context).getClassNames();
    return (classesToProcess == null || classesToProcess.isEmpty())
        && MultiTaskListener.instance(context).getTaskListeners().size() == 1;
  }

  /** Each file that javac was given is announced, once all of them have been entered. */
  @Override
  public void finished(TaskEvent event) {
    CompilationUnitTree file = event.getCompilationUnit();
    if (event.getKind() != TaskEvent.Kind.ENTER || file == null) {
      return;
    }
    if (!skipped) {
      if (mayGenerate() || !cancelRounds()) {
        task.removeTaskListener(this);
        return;
      }
      skipped = true;
      checker.init(JavacProcessingEnvironment.instance(context));
    }
    checker.process(Set.of(), new OneFileRound(file));
  }

  /** Files that javac finds for itself from here on are no part of a round either. */
  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      task.removeTaskListener(this);
    }
  }

  /** javac reads an annotation's class when it meets a use, and not for an import on demand. */
  private boolean mayGenerate() {
    for (String name : GENERATING) {
      for (ClassSymbol annotation :
          Symtab.instance(context).getClassesForName(Names.instance(context).fromString(name))) {
        if (annotation.isCompleted()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Changes nothing unless it returns true. */
  private boolean cancelRounds() {
    JavaCompiler compiler = JavaCompiler.instance(context);
    Log.DeferredDiagnosticHandler held;
    try {
      Field processing = field("processAnnotations");
      held = (Log.DeferredDiagnosticHandler) field("deferredDiagnosticHandler").get(compiler);
      if (held == null || compiler.errorCount() > 0 || hasError(held)) {
        return false;
      }
      processing.setBoolean(compiler, false);
    } catch (ReflectiveOperationException | RuntimeException changed) {
      return false;
    }
    held.reportDeferredDiagnostics();
    Log.instance(context).popDiagnosticHandler(held);
    compiler.setDeferredDiagnosticHandler(null);
    return true;
  }

  private static Field field(String name) throws NoSuchFieldException {
    Field field = JavaCompiler.class.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** By reflection, since the method's type differs between releases. */
  private static boolean hasError(Log.DeferredDiagnosticHandler held)
      throws ReflectiveOperationException {
    for (Object each : (Collection<?>) held.getClass().getMethod("getDiagnostics").invoke(held)) {
      if (((Diagnostic<?>) each).getKind() == Diagnostic.Kind.ERROR) {
        return true;
      }
    }
    return false;
  }
}
