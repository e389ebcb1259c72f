package dev.plumbline.checker.internal.cli;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import java.net.URI;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows one javac run, to know which files really reached the checker. It is a processor only to
 * get at javac's context. javac attributes every class, and then hands each to the checker.
 */
final class Observer extends AbstractProcessor implements TaskListener {
  private final Set<URI> own = new HashSet<>();
  private final Set<URI> started = new HashSet<>();
  private final Set<String> finished = new HashSet<>();
  private final IntConsumer progress;
  private Coverage coverage = Coverage.NONE;
  private @Nullable URI current;
  private boolean enteredOthers;

  Observer(Collection<Source> files, IntConsumer progress) {
    files.forEach(file -> own.add(file.toUri()));
    this.progress = progress;
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE) {
      return;
    }
    current = event.getSourceFile().toUri();
    if (own.contains(current) && started.add(current)) {
      progress.accept(started.size());
    }
    if (enteredOthers) {
      // Of other runs' files, this one needs only the declarations.
      Todo.instance(context()).removeIf(env -> !own.contains(env.toplevel.sourcefile.toUri()));
      enteredOthers = false;
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      enteredOthers |= !own.contains(event.getSourceFile().toUri());
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      current = event.getSourceFile().toUri();
      // After a Java error the checker keeps quiet about its own faults, and an audit must not.
      Log.instance(context()).nerrors = 0;
      TypeElement type = event.getTypeElement();
      if (type != null
          && own.contains(current)
          && finished.add(type.getQualifiedName().toString())) {
        coverage = coverage.plus(Coverage.of(type, processingEnv));
        new Recovery(context(), processingEnv.getElementUtils())
            .scan((JCTree) Trees.instance(processingEnv).getTree(type));
      }
    }
  }

  private Context context() {
    return ((JavacProcessingEnvironment) processingEnv).getContext();
  }

  boolean isAt(Source source) {
    return source.toUri().equals(current);
  }

  boolean finished(Outline file) {
    return file.types().stream()
        .allMatch(type -> finished.contains(type) || type.endsWith("package-info"));
  }

  Coverage coverage() {
    return coverage;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
