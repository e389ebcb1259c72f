package dev.plumbline.checker.internal.cli;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.javac.SkipClassesHack;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Follows one run of javac, and collects the classes that it has analysed. */
final class RunListener implements TaskListener {
  /** An attributed top-level class. */
  record Analysed(Source source, JCCompilationUnit file, JCClassDecl tree) {
    /** Names the class in every run of javac. */
    SourcePosition position() {
      return new SourcePosition(source.getName(), tree.pos);
    }
  }

  private final Context context;
  private final Map<URI, Source> own = new HashMap<>();
  private final Set<URI> started = new HashSet<>();
  private final Map<String, Analysed> finished = new LinkedHashMap<>();
  private final IntConsumer progress;
  private @Nullable URI current;
  private boolean enteredOthers;

  RunListener(JavacTask task, List<ParsedFile> files, IntConsumer progress) {
    this.context = ((BasicJavacTask) task).getContext();
    this.progress = progress;
    files.forEach(file -> own.put(file.source().toUri(), file.source()));
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE) {
      return;
    }
    current = event.getSourceFile().toUri();
    if (own.containsKey(current) && started.add(current)) {
      progress.accept(started.size());
    }
    if (enteredOthers) {
      SkipClassesHack.analyseOnly(context, own.keySet());
      enteredOthers = false;
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      enteredOthers |= !own.containsKey(event.getSourceFile().toUri());
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      current = event.getSourceFile().toUri();
      Source source = own.get(current);
      for (Tree declaration : event.getCompilationUnit().getTypeDecls()) {
        if (source != null
            && declaration instanceof JCClassDecl type
            && type.sym != null
            && type.sym.equals(event.getTypeElement())) {
          finished.putIfAbsent(
              type.sym.getQualifiedName().toString(),
              new Analysed(source, (JCCompilationUnit) event.getCompilationUnit(), type));
        }
      }
    }
  }

  Context context() {
    return context;
  }

  Collection<Analysed> classes() {
    return finished.values();
  }

  boolean isAt(Source source) {
    return source.toUri().equals(current);
  }

  boolean finished(ParsedFile file) {
    return file.types().stream()
        .allMatch(type -> finished.containsKey(type) || type.endsWith("package-info"));
  }
}
